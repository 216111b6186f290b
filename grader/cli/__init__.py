"""The `hashgrade` command. Each subcommand's module is imported only when it is used."""

import gc
import importlib
import os
import sys
import traceback

import click

from grader.errors import GraderFault, InputError
from grader.storage import printable

WRONG_INPUT, OWN_FAULT, INTERRUPTED = 2, 3, 130
# Cases are many small objects that live long, and the default walks them over and over.
GC_THRESHOLD = 200_000
COMMANDS = {
    "list": "browse:list_problems",
    "show": "browse:show",
    "init": "init:init",
    "check": "check:check",
    "grade": "grade:grade",
    "student": "appeals:student",
    "mend": "appeals:mend",
    "review": "reviewing:review",
    "similar": "reviewing:similar",
    "verify": "verify:verify",
    "export": "export:export",
    "new": "author:new",
    "schema": "author:print_schema",
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module, _, name = COMMANDS[cmd_name].partition(":")
        command: click.Command = getattr(importlib.import_module(f"grader.cli.{module}"), name)
        return command


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="hashgrade")
def hashgrade() -> None:
    """Check and grade work on hash tables and Bloom filters."""


def run(arguments: list[str] | None = None) -> int:
    try:
        return int(hashgrade.main(arguments, "hashgrade", standalone_mode=False) or 0)
    except click.ClickException as error:
        from grader.cli.advice import nearest_call

        error.show()
        given = sys.argv[1:] if arguments is None else arguments
        if call := nearest_call(given, list(COMMANDS), error.format_message()):
            click.echo(printable(f"Did you mean: {call}"), err=True)
        return WRONG_INPUT
    except click.Abort:
        return _stop("Interrupted. What was finished is kept.", INTERRUPTED)
    except InputError as error:
        return _stop(f"Error: {error}", WRONG_INPUT)
    except OSError as error:
        return _stop(
            f"Error: {error.filename or 'hashgrade'}: {error.strerror or error}",
            WRONG_INPUT if error.filename else OWN_FAULT,
        )
    except Exception as error:
        if os.environ.get("HASHGRADE_DEBUG"):
            traceback.print_exc()
        cause = str(error) if isinstance(error, GraderFault) else f"{type(error).__name__}: {error}"
        return _stop(
            f"hashgrade itself failed, and no student is to blame: {cause}\nSet "
            "HASHGRADE_DEBUG=1 to see where.",
            OWN_FAULT,
        )


def _stop(message: str, code: int) -> int:
    click.echo(printable(message), err=True)
    return code


def main() -> None:
    gc.set_threshold(GC_THRESHOLD)
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    code = run()
    gc.freeze()  # nothing is worth collecting on the way out
    sys.exit(code)
