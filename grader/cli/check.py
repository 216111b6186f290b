"""`hashgrade check`."""

import os
import sys
from collections.abc import Callable
from pathlib import Path

import click

from grader.cases.seeds import DEFAULT_SEED
from grader.cli import options
from grader.errors import InputError
from grader.intake import choosing
from grader.intake.files import read_path
from grader.intake.submission import Submission
from grader.judge.results import Result
from grader.report import terminal
from grader.sandbox.launcher import Sandbox
from grader.selfcheck import checking, exploring
from grader.selfcheck.outputs import STANDARD_OUTPUT, Outputs, Saved
from grader.storage import printable

OUTPUT = click.Path(dir_okay=False, path_type=Path)


@click.command()
@click.argument("path", type=options.EXISTING, default=".")
@options.problems
@click.option("--seed", type=int, default=DEFAULT_SEED, help="Draw other cases.")
@click.option(
    "--json", "json_file", type=OUTPUT, help="Also write the result here; - prints only it."
)
@click.option("--junit", "junit_file", type=OUTPUT, help="Also write JUnit XML here.")
@click.option("--html", "html_file", type=OUTPUT, help="Also write a page to step through here.")
@click.option("--all", "shows_all", is_flag=True, help="Print everything, as into a pipe.")
@click.option(
    "--pass-mark",
    type=click.FloatRange(0, 100),
    default=100,
    metavar="PERCENT",
    help="Exit 0 from this share of the points.  [default: 100]",
)
@click.option("--watch", is_flag=True, help="Check again whenever a file is saved.")
@click.option(
    "--explore",
    type=click.FloatRange(0, 86_400, min_open=True),
    metavar="SECONDS",
    help="Then try new operation sequences for this long. It changes no score.",
)
@options.portable
def check(
    path: Path,
    names: tuple[str, ...],
    assignment_file: Path | None,
    seed: int,
    json_file: Path | None,
    junit_file: Path | None,
    html_file: Path | None,
    shows_all: bool,
    pass_mark: float,
    watch: bool,
    explore: float | None,
    portable: bool,
) -> int:
    """Check one submission: a folder, a file, a notebook or a zip."""
    fits_screen = sys.stdout.isatty() and not (shows_all or os.environ.get("CI"))
    outputs = Outputs(path, json_file, junit_file, html_file, fits_screen)
    student = path.resolve().name if path.is_dir() else path.stem

    def read() -> Submission:
        submission = read_path(path)
        for file in outputs.files:
            submission.files.pop(Path(os.path.relpath(file, outputs.folder)).as_posix(), None)
        return submission

    def checker_for(submission: Submission) -> checking.Checker:
        assignment = choosing.for_submission(submission, path, names, assignment_file)
        return checking.Checker(assignment, seed, uses_all_cores=not watch)

    def look_further(submission: Submission, checker: checking.Checker, result: Result) -> None:
        if explore:
            exam = checking.exam_of(checker.assignment, seed, sandbox)
            found = exploring.explore(submission, exam, result, explore, sandbox)
            said = terminal.explored(found.sequences, list(found.faults.values()))
            click.echo(f"\n{said}", err=json_file == STANDARD_OUTPUT)

    with Sandbox(portable) as sandbox:
        sandbox.launcher()  # it starts up while the specs and cases load
        if watch:
            _watch(student, read, checker_for, look_further, outputs, sandbox)
        submission = read()
        checker = checker_for(submission)
        result = checker.check(student, submission, sandbox)
        outputs.report(result)
        look_further(submission, checker, result)
    return 1 if round(100 * result.score - pass_mark * result.max_score, 6) < 0 else 0


def _watch(
    student: str,
    read: Callable[[], Submission],
    checker_for: Callable[[Submission], checking.Checker],
    look_further: Callable[[Submission, checking.Checker, Result], None],
    outputs: Outputs,
    sandbox: Sandbox,
) -> None:
    from grader.selfcheck import watching

    before: Result | None = None
    checker, edited, files = None, "", set[str]()
    for changed in watching.saves(outputs.path, outputs.files):
        try:
            submission = read()
            # Which problems there are follows from the files' names, and from the specs. Any file
            # but a graded one may be part of a spec: a helper, an adapter or a reference.
            graded = (
                {(outputs.folder / x.file).resolve() for x in before.problems} if before else set()
            )
            has_new_spec = not changed <= graded
            if checker is None or has_new_spec or files != submission.files.keys():
                checker, files = checker_for(submission), set(submission.files)
            result = checker.check(student, submission, sandbox)
            edited = watching.edited_problem(result, before, changed) or edited
            outputs.report(result, Saved(edited, watching.news(before, result) if before else ""))
            look_further(submission, checker, before := result)
            for number, problem in enumerate(result.problems):
                if problem.is_started:
                    assert checker.suite(number, sandbox).runners  # ready for the next save
        except (InputError, OSError) as error:  # the next save may mend it
            checker = None
            click.echo(f"Error: {printable(str(error))}", err=True)
