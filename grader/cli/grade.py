"""`hashgrade grade`."""

from functools import partial
from pathlib import Path

import click

from grader.classroom import cluster, policy, pools
from grader.classroom.course import read_course
from grader.classroom.folder import GradingFolder
from grader.classroom.outcome import publish
from grader.classroom.run import Backend, grade_class, grade_task
from grader.cli import OWN_FAULT, options
from grader.errors import InputError
from grader.intake.downloads import open_download
from grader.judge.exam import Exam
from grader.judge.suite import stored
from grader.report.terminal import unconfined_warning
from grader.sandbox.launcher import Sandbox
from grader.selfcheck import choosing
from grader.spec.assignment import Assignment
from grader.spec.yamlfile import nearest
from grader.storage import read_bytes


@click.command()
@click.argument("submissions", type=options.EXISTING)
@click.option(
    "--out", required=True, type=options.FOLDER, metavar="DIR", help="Where the results go."
)
@options.problems
@click.option("--seed", type=int, help="[default: the one recorded in DIR, else a new secret]")
@options.jobs
@click.option(
    "--roster", "roster_file", type=options.FILE, help="A gradebook export, or a list of students."
)
@click.option("--column", metavar="NAME", help="The gradebook's column for these grades.")
@click.option(
    "--policy",
    "policy_file",
    type=options.FILE,
    help="Due date, extensions and adjustments; kept as DIR/policy.yaml.",
)
@click.option("--student", "only", multiple=True, metavar="ID", help="Regrade just this student.")
@click.option("--scheduler", metavar="ADDRESS", help="Grade on this Dask cluster.")
@options.portable
def grade(
    submissions: Path,
    out: Path,
    names: tuple[str, ...],
    assignment_file: Path | None,
    seed: int | None,
    jobs: int | None,
    roster_file: Path | None,
    column: str | None,
    policy_file: Path | None,
    only: tuple[str, ...],
    scheduler: str | None,
    portable: bool,
) -> int:
    """Grade a class: a folder with an entry for each student, or a platform's download."""
    if out.resolve() == submissions.resolve():
        raise InputError(f"{out}: --out must not be the folder of submissions itself")
    folder = GradingFolder(out)
    with open_download(submissions, out) as download:
        students = download.students
        each = (student.read() for student in students)
        assignment = choosing.chosen(names, assignment_file) or choosing.attempted(
            each, submissions
        )
        _check_students(submissions, {student.id for student in students}, assignment, only)
        policy_path = policy_file or out / policy.FILE_NAME
        course = read_course(download, assignment, roster_file, column, policy_path)
        with folder.locked():
            if policy_file:
                folder.keep(policy.FILE_NAME, read_bytes(policy_file))
            exam = _exam(assignment, folder, folder.seed(seed), portable, warn=not scheduler)
            jobs = min(jobs or pools.cores(), len(only or students))
            local: Backend = partial(pools.run_all, grade_task, exam, jobs=jobs, portable=portable)
            backend = partial(cluster.run_all, scheduler, exam, portable) if scheduler else local
            with options.progress("Grading", len(students)) as advance:
                summary = grade_class(students, exam, folder, backend, advance, only)
            if scheduler and summary.unenforced:
                click.echo(unconfined_warning(sorted(summary.unenforced)), err=True)
            click.echo(publish(course, folder, summary))
    return OWN_FAULT if summary.faults else 0


def _check_students(
    path: Path, ids: set[str], assignment: Assignment, only: tuple[str, ...]
) -> None:
    for name in set(only) - ids:
        raise InputError(f"{path}: there is no student `{name}`{nearest(name, ids)}")
    if any(problem.module in ids for problem in assignment.problems):
        raise InputError(
            f"{path}: this is one student's work; use `check`, or name the folder above"
        )


def _exam(
    assignment: Assignment, folder: GradingFolder, seed: int, portable: bool, warn: bool
) -> Exam:
    with Sandbox(portable) as sandbox:
        if warn and (gaps := sandbox.launcher().unenforced):
            click.echo(unconfined_warning(gaps), err=True)
        suites = [stored(p, seed, sandbox, folder.cases_path(p.id)) for p in assignment.problems]
    return Exam(suites, seed, assignment.title)
