"""The options that several commands share."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import click

from grader.errors import InputError

Command = TypeVar("Command", bound=Callable[..., Any])
EXISTING = click.Path(exists=True, path_type=Path)
FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
FOLDER = click.Path(file_okay=False, path_type=Path)

portable = click.option(
    "--portable", is_flag=True, help="Do not confine the code, as on macOS and Windows."
)
notebook = click.option("--notebook", is_flag=True, help="Give students a notebook, not .py files.")
grading_folder = click.option(
    "--out", required=True, type=FOLDER, metavar="DIR", help="The grading folder."
)
dry_run = click.option(
    "--dry-run", is_flag=True, help="Show what would change, and change nothing."
)
jobs = click.option(
    "--jobs", type=click.IntRange(1), help="How many at once.  [default: all cores]"
)


def problems(command: Command) -> Command:
    command = click.option(
        "--assignment", "assignment_file", type=FILE, help="An assignment file."
    )(command)
    return click.option(
        "--problem",
        "names",
        multiple=True,
        metavar="ID",
        help="A built-in problem or a YAML spec. Repeat for more.",
    )(command)


def require_folder(out: Path) -> None:
    if not out.is_dir():
        raise InputError(f"{out}: there is no such grading folder; `grade DOWNLOAD` starts one")


@contextmanager
def progress(label: str, length: int) -> Iterator[Callable[[], None]]:
    with click.progressbar(length=length, label=label, show_pos=True, file=sys.stderr) as bar:
        yield partial(bar.update, 1)
