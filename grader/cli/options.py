"""The options that several commands share, and how they choose the problems."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

import click

from grader.errors import InputError
from grader.intake.finding import is_attempted
from grader.intake.submission import Submission
from grader.spec.assignment import Assignment, load_assignment
from grader.spec.loading import STARTERS, built_in_ids, load_problem
from grader.storage import read_text

Command = TypeVar("Command", bound=Callable[..., Any])
EXISTING = click.Path(exists=True, path_type=Path)
FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
FOLDER = click.Path(file_okay=False, path_type=Path)

portable = click.option(
    "--portable", is_flag=True, help="Do not confine the code, as on macOS and Windows."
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


def chosen(names: Iterable[str], assignment_file: Path | None) -> Assignment | None:
    """What the options name. With both, the named problems of that assignment."""
    names = list(dict.fromkeys(names))
    if assignment_file is None:
        return Assignment("", [load_problem(name) for name in names]) if names else None
    assignment = load_assignment(assignment_file)
    known = {problem.id: problem for problem in assignment.problems}
    for name in names:
        if name not in known:
            raise InputError(
                f"{assignment_file} has no problem `{name}`; it has {', '.join(known)}"
            )
    return Assignment(assignment.title, [known[name] for name in names or known])


def required(names: Iterable[str], assignment_file: Path | None) -> Assignment:
    """What the options name, or else every built-in problem."""
    return chosen(names, assignment_file) or Assignment("", list(map(load_problem, built_in_ids())))


def attempted(submissions: Iterable[Submission], path: Path) -> Assignment:
    """The built-in problems that any of these submissions has a file for."""
    # The starters say what each problem defines, and are far quicker to read than the specs.
    defines = {
        name: re.findall(r"(?m)^(?:class|def) (\w+)", read_text(STARTERS / f"{name}.py"))
        for name in built_in_ids()
    }
    found: set[str] = set()
    cause = ""
    for submission in submissions:
        found |= {
            name for name in defines.keys() - found if is_attempted(submission, name, defines[name])
        }
        cause = cause or " ".join([submission.refusal, *submission.notes[:3]]).strip()
    if not found:
        raise InputError(
            f"{path}: found no file for any problem; name one with --problem or --assignment. {cause}".strip()
        )
    return Assignment("", list(map(load_problem, sorted(found))))
