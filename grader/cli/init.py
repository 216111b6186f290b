"""`hashgrade init`."""

from collections.abc import Mapping
from pathlib import Path

import click

from grader.cli import options
from grader.export.bundles import wheel_files
from grader.export.student_copy import check_files, for_students, starting_files
from grader.intake import choosing
from grader.sandbox.launcher import Sandbox
from grader.spec.assignment import FILE_NAME
from grader.storage import write_atomically


@click.command()
@click.argument("folder", metavar="DIR", type=options.FOLDER)
@options.problems
@options.notebook
def init(
    folder: Path, names: tuple[str, ...], assignment_file: Path | None, notebook: bool
) -> None:
    """Make a folder to work in. It never overwrites a file."""
    with Sandbox() as sandbox:
        assignment = for_students(choosing.required(names, assignment_file), sandbox)
    # Colab starts with nothing installed, so a notebook travels with the wheel.
    files = {
        **starting_files(assignment, notebook),
        **check_files(assignment),
        **(wheel_files() if notebook else {}),
    }
    if FILE_NAME in write_new(folder, files):
        click.echo(
            f"{FILE_NAME} says what is checked: delete it and run this again to change that."
        )
    click.echo(f"Check your work with: hashgrade check {folder}")


def write_new(folder: Path, files: Mapping[str, str | bytes]) -> list[str]:
    """Write the files that are not there yet, and name those that are and differ."""
    kept = []
    for name, content in files.items():
        path = folder / name
        if not path.exists():
            write_atomically(path, content)
            click.echo(f"wrote {path}")
        elif path.read_bytes() != (content.encode() if isinstance(content, str) else content):
            click.echo(f"kept  {path}")
            kept.append(name)
    return kept
