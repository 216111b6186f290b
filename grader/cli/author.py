"""`hashgrade new` and `hashgrade schema`, for the authors of problems."""

import json
import re
from pathlib import Path

import click

from grader.cli import options
from grader.cli.init import write_new
from grader.errors import InputError
from grader.spec import scaffold, schema


@click.command()
@click.argument("name", metavar="ID")
@click.option("--extends", "base", metavar="ID", help="Start from a built-in problem.")
@click.option("--out", type=options.FOLDER, default=".", help="Where to put it.")
def new(name: str, base: str | None, out: Path) -> None:
    """Scaffold a problem of your own."""
    if not re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", name):
        raise InputError(f"`{name}` cannot be a problem's id, which is also a module's name")
    write_new(out, scaffold.files(name, base))
    click.echo(f"Edit them, then run: hashgrade verify --problem {out / name}.yaml")


@click.command("schema")
@click.argument("what", type=click.Choice(list(schema.MODELS)), default="problem")
def print_schema(what: str) -> None:
    """Print a JSON Schema, for editors."""
    click.echo(json.dumps(schema.of(what), indent=1))
