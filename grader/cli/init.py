"""`hashgrade init`."""

from pathlib import Path

import click

from grader.cli import options
from grader.export.student_copy import check_files, for_students, starting_files
from grader.sandbox.launcher import Sandbox
from grader.spec.assignment import FILE_NAME
from grader.storage import write_atomically


@click.command()
@click.argument("folder", metavar="DIR", type=options.FOLDER)
@options.problems
def init(folder: Path, names: tuple[str, ...], assignment_file: Path | None) -> None:
    """Make a folder to work in, with starters and statements. It never overwrites a file."""
    with Sandbox() as sandbox:
        assignment = for_students(options.required(names, assignment_file), sandbox)
    kept = write_new(folder, starting_files(assignment) | check_files(assignment))
    if FILE_NAME in kept:
        click.echo(
            f"{FILE_NAME} says what is checked: delete it and run this again to change that."
        )
    click.echo(f"Check your work with: hashgrade check {folder}")


def write_new(folder: Path, files: dict[str, str]) -> list[str]:
    """Write the files that are not there yet, and name those that are and differ."""
    kept = []
    for name, text in files.items():
        path = folder / name
        if not path.exists():
            write_atomically(path, text)
            click.echo(f"wrote {path}")
        elif path.read_bytes() != text.encode():
            click.echo(f"kept  {path}")
            kept.append(name)
    return kept
