"""`hashgrade grade`."""

from functools import partial
from pathlib import Path

import click

from grader.classroom import cluster, run
from grader.classroom.course import Course, read_course
from grader.classroom.folder import open_folder
from grader.classroom.gradebook import gradebook_of
from grader.classroom.outcome import publish
from grader.classroom.settings import Given
from grader.classroom.stored_cases import suite_of
from grader.cli import OWN_FAULT, options
from grader.judge.exam import Exam
from grader.report.terminal import unconfined_warning
from grader.sandbox import pools
from grader.sandbox.launcher import Sandbox


@click.command()
@click.argument("downloads", metavar="[DOWNLOAD]...", type=options.EXISTING, nargs=-1)
@options.grading_folder
@options.problems
@click.option("--seed", type=int, help="[default: the one recorded in DIR, else a new secret]")
@options.jobs
@click.option("--roster", type=options.FILE, help="A gradebook export, or a list of students.")
@click.option("--column", metavar="NAME", help="The gradebook's column for these grades.")
@click.option(
    "--policy",
    type=options.FILE,
    help="Due date, extensions and adjustments; kept as DIR/policy.yaml.",
)
@click.option("--student", "only", multiple=True, metavar="ID", help="Regrade just this student.")
@click.option("--scheduler", metavar="ADDRESS", help="Grade on this Dask cluster.")
@options.dry_run
@options.portable
def grade(
    downloads: tuple[Path, ...],
    out: Path,
    names: tuple[str, ...],
    assignment_file: Path | None,
    seed: int | None,
    jobs: int | None,
    roster: Path | None,
    column: str | None,
    policy: Path | None,
    only: tuple[str, ...],
    scheduler: str | None,
    dry_run: bool,
    portable: bool,
) -> int:
    """Add downloads to a grading folder, and bring its grades up to date.

    A download is a platform's, or a folder with an entry for each student. DIR remembers them,
    the assignment, the roster and the policy, so a later run needs only --out.
    """
    given = Given(downloads, names, assignment_file, seed, roster, column, policy)
    if not downloads:
        options.require_folder(out)
    with open_folder(out, dry_run) as folder:
        course = read_course(folder, given)
        return update(course, portable, given.names_problems, jobs, only, scheduler)


def update(
    course: Course,
    portable: bool,
    has_new_specs: bool = False,
    jobs: int | None = None,
    only: tuple[str, ...] = (),
    scheduler: str | None = None,
) -> int:
    """Grade what is out of date, write everything that follows, and return the exit code."""
    book = gradebook_of(course)
    chosen = {course.student(name).id for name in only}
    exam = _exam(course, has_new_specs, portable, warn=not scheduler)
    planned = run.plan(course, exam, chosen)
    course.folder.commit()
    jobs = max(1, min(jobs or pools.cores(), len(planned.to_grade)))
    local: run.Backend = partial(pools.run_all, run.grade_task, exam, jobs=jobs, portable=portable)
    backend = partial(cluster.run_all, scheduler, exam, portable) if scheduler else local
    with options.progress("Grading", len(planned.to_grade)) as advance:
        run.carry_out(planned, course, exam, backend, advance)
    if scheduler and planned.unenforced:
        click.echo(unconfined_warning(sorted(planned.unenforced)), err=True)
    click.echo(publish(course, planned, book))
    return OWN_FAULT if planned.faults else 0


def _exam(course: Course, has_new_specs: bool, portable: bool, warn: bool) -> Exam:
    assignment = course.assignment
    with Sandbox(portable) as sandbox:
        if warn and (gaps := sandbox.launcher().unenforced):
            click.echo(unconfined_warning(gaps), err=True)
        suites = [
            suite_of(course.folder, problem, course.seed, sandbox, has_new_specs)
            for problem in assignment.problems
        ]
    return Exam(suites, course.seed, assignment.title, assignment.modules)
