"""`hashgrade grade`."""

import sys
from functools import partial
from pathlib import Path

import click

from grader.classroom import pools
from grader.classroom.folder import GradingFolder
from grader.classroom.grades import grades_csv, row_of
from grader.classroom.run import grade_class, grade_task
from grader.cli import OWN_FAULT, options
from grader.intake.downloads import open_download
from grader.judge.grading import Exam
from grader.judge.suite import stored
from grader.report.terminal import unconfined_warning
from grader.sandbox.launcher import Sandbox
from grader.storage import write_atomically


@click.command()
@click.argument("submissions", type=options.EXISTING)
@click.option("--out", required=True, type=options.FOLDER, help="Where the results go.")
@options.problems
@click.option("--seed", type=int, help="[default: the one in --out, else a new secret]")
@options.jobs
@options.portable
def grade(
    submissions: Path,
    out: Path,
    names: tuple[str, ...],
    assignment_file: Path | None,
    seed: int | None,
    jobs: int | None,
    portable: bool,
) -> int:
    """Grade a class: a folder with an entry for each student."""
    folder = GradingFolder(out)
    with open_download(submissions, out) as download, folder.locked():
        students = download.students
        assignment = options.chosen(names, assignment_file) or options.attempted(
            (s.read() for s in students), submissions
        )
        seed = folder.seed(seed)
        with Sandbox(portable) as sandbox:
            exam = Exam(
                [stored(p, seed, sandbox, folder.cases_path(p.id)) for p in assignment.problems],
                seed,
            )
            if gaps := sandbox.launcher().unenforced:
                click.echo(unconfined_warning(gaps), err=True)
        backend = partial(
            pools.run_all, grade_task, exam, jobs=jobs or pools.cores(), portable=portable
        )
        with click.progressbar(
            length=len(students), label="Grading", show_pos=True, file=sys.stderr
        ) as bar:
            summary = grade_class(students, exam, folder, backend, partial(bar.update, 1), False)
        most = sum(problem.max_score for problem in assignment.problems)
        rows = [row_of(s, folder.read_result(s.id), most) for s in students]
        write_atomically(out / "grades.csv", grades_csv(rows, [p.id for p in assignment.problems]))
    return OWN_FAULT if summary.faults else 0
