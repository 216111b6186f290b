"""`hashgrade review` and `hashgrade similar`, which need the extra of that name."""

import getpass
import importlib.util
from pathlib import Path

import click

from grader.cli import options
from grader.errors import InputError
from grader.storage import printable

EXTRA = ("flask", "copydetect", "ruamel")


def _require_extra() -> None:
    if not all(map(importlib.util.find_spec, EXTRA)):
        raise InputError(
            'this needs the extra hashgrade[review]. In a clone: python -m pip install ".[review]"'
        )


@click.command()
@click.argument("out", metavar="DIR", type=options.FOLDER)
@click.option("--no-browser", is_flag=True, help="Only print the link.")
@click.option("--name", help="Who signs what is done.  [default: your login]")
@options.portable
def review(out: Path, no_browser: bool, name: str | None, portable: bool) -> None:
    """Settle doubts, mark by hand and fetch the uploads, in your browser."""
    options.require_folder(out)
    _require_extra()
    from grader.review.server import serve

    serve(out, printable(name or getpass.getuser()), portable, opens_browser=not no_browser)


@click.command()
@click.argument("out", metavar="DIR", type=options.FOLDER)
@click.option(
    "--earlier",
    multiple=True,
    type=options.FOLDER,
    metavar="DIR",
    help="An earlier term's grading folder. Repeat for more.",
)
def similar(out: Path, earlier: tuple[Path, ...]) -> None:
    """Rank pairs of students by the code that they share. It changes no grade."""
    for folder in (out, *earlier):
        options.require_folder(folder)
    _require_extra()
    from grader.review.similar import compare

    click.echo(compare(out, earlier))
