"""`hashgrade check`."""

import json
from pathlib import Path

import click

from grader.cases.seeds import DEFAULT_SEED
from grader.cli import options
from grader.intake.files import read_path
from grader.intake.finding import is_attempted
from grader.judge.grading import Exam, grade
from grader.judge.results import Result
from grader.judge.suite import cached
from grader.report import terminal
from grader.sandbox.launcher import Sandbox
from grader.spec.assignment import FILE_NAME, load_assignment
from grader.storage import write_atomically


@click.command()
@click.argument("path", type=options.EXISTING, default=".")
@options.problems
@click.option("--seed", type=int, default=DEFAULT_SEED, help="Draw other cases.")
@click.option(
    "--json", "json_file", metavar="FILE", help="Also write the result here; - prints only it."
)
@options.portable
def check(
    path: Path,
    names: tuple[str, ...],
    assignment_file: Path | None,
    seed: int,
    json_file: str | None,
    portable: bool,
) -> int:
    """Check one submission: a folder, a file, a notebook or a zip."""
    with Sandbox(portable) as sandbox:
        result = check_path(path, names, assignment_file, seed, sandbox)
    if result.unenforced:
        click.echo(terminal.unconfined_warning(result.unenforced), err=True)
    if json_file == "-":
        click.echo(json.dumps(result.model_dump(mode="json"), indent=1).replace("##", "#\\u0023"))
    else:
        click.echo(terminal.render(result))
        if json_file:
            write_atomically(Path(json_file), result.model_dump_json(indent=1) + "\n")
    return int(result.score < result.max_score)


def check_path(
    path: Path, names: tuple[str, ...], assignment_file: Path | None, seed: int, sandbox: Sandbox
) -> Result:
    submission = read_path(path)
    own_file = (path if path.is_dir() else path.parent) / FILE_NAME
    if assignment_file is None and own_file.is_file():
        own = load_assignment(own_file)
        if not path.is_dir():
            own.problems = [
                p
                for p in own.problems
                if is_attempted(submission, p.module, p.student_names) or p.id in names
            ]
        named = [problem for problem in own.problems if not names or problem.id in names]
    else:
        named = []
    if not named or len(named) < len(set(names)):
        named = (
            options.chosen(names, assignment_file) or options.attempted([submission], path)
        ).problems
    exam = Exam([cached(problem, seed, sandbox) for problem in named], seed)
    return grade(path.resolve().name if path.is_dir() else path.stem, submission, exam, sandbox)
