"""`hashgrade check`."""

import json
import os
from pathlib import Path

import click

from grader.cases.seeds import DEFAULT_SEED
from grader.cli import options
from grader.errors import InputError
from grader.intake import choosing
from grader.intake.files import read_path
from grader.judge.results import Result
from grader.report import github, junit, terminal
from grader.sandbox.launcher import Sandbox
from grader.selfcheck import checking, exploring
from grader.storage import printable, write_atomically

OUTPUT = click.Path(dir_okay=False, path_type=Path)
STANDARD_OUTPUT = Path("-")


@click.command()
@click.argument("path", type=options.EXISTING, default=".")
@options.problems
@click.option("--seed", type=int, default=DEFAULT_SEED, help="Draw other cases.")
@click.option(
    "--json", "json_file", type=OUTPUT, help="Also write the result here; - prints only it."
)
@click.option("--junit", "junit_file", type=OUTPUT, help="Also write JUnit XML here.")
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
    pass_mark: float,
    watch: bool,
    explore: float | None,
    portable: bool,
) -> int:
    """Check one submission: a folder, a file, a notebook or a zip."""

    def once(sandbox: Sandbox) -> Result:
        submission = read_path(path)
        assignment = choosing.for_submission(submission, path, names, assignment_file)
        student = path.resolve().name if path.is_dir() else path.stem
        result = checking.check(student, submission, assignment, seed, sandbox)
        _report(result, path, json_file, junit_file)
        if explore:
            exam = checking.exam_of(assignment, seed, sandbox)
            found = exploring.explore(submission, exam, result, explore, sandbox)
            said = terminal.explored(found.sequences, list(found.faults.values()))
            click.echo(f"\n{said}", err=json_file == STANDARD_OUTPUT)
        return result

    with Sandbox(portable) as sandbox:
        sandbox.launcher()  # it starts up while the specs and cases load
        for _ in checking.saves(path, list(filter(None, [json_file, junit_file]))) if watch else []:
            click.clear()
            try:
                once(sandbox)
            except (InputError, OSError) as error:  # the next save may mend it
                click.echo(f"Error: {printable(str(error))}", err=True)
            click.echo("Watching for changes. Ctrl-C stops.", err=True)
        result = once(sandbox)
    return 1 if round(100 * result.score - pass_mark * result.max_score, 6) < 0 else 0


def _report(result: Result, path: Path, json_file: Path | None, junit_file: Path | None) -> None:
    if result.unenforced:
        click.echo(terminal.unconfined_warning(result.unenforced), err=True)
    json_alone = json_file == STANDARD_OUTPUT
    # The escape is the same JSON, but can never begin a CI runner's command.
    as_json = json.dumps(result.model_dump(mode="json"), indent=1).replace("##", "#\\u0023")
    click.echo(as_json if json_alone else terminal.render(result))
    if json_file and not json_alone:
        write_atomically(json_file, as_json + "\n")
    folder = path if path.is_dir() else path.parent
    if junit_file:
        write_atomically(junit_file, junit.render(result, folder))
    if os.environ.get("GITHUB_ACTIONS") == "true":
        for line in github.annotations(result, folder):
            click.echo(line, err=json_alone)
    if summary := os.environ.get("GITHUB_STEP_SUMMARY"):
        with open(summary, "a", encoding="utf-8") as file:
            file.write(github.summary(result))
