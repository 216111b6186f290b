"""Which problems a command is about."""

import re
from collections.abc import Iterable
from pathlib import Path

from grader.errors import InputError
from grader.intake.finding import is_attempted
from grader.intake.submission import Submission
from grader.spec.assignment import FILE_NAME, Assignment, load_assignment
from grader.spec.loading import STARTERS, built_in_ids, load_problem
from grader.storage import read_text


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
            (
                f"{path}: found no file for any problem; name one with --problem or --assignment. "
                f"{cause}"
            ).strip()
        )
    return Assignment("", list(map(load_problem, sorted(found))))


def for_submission(
    submission: Submission, path: Path, names: Iterable[str], assignment_file: Path | None
) -> Assignment:
    """What the options name, else the folder's assignment, else what there are files for."""
    names = list(names)
    own_file = (path if path.is_dir() else path.parent) / FILE_NAME
    # A spec is code, so the folder's own is left unread whenever the options are enough.
    are_enough = names and all(name in built_in_ids() or Path(name).suffix for name in names)
    if assignment_file or are_enough or not own_file.is_file():
        return chosen(names, assignment_file) or attempted([submission], path)
    own = required(names, own_file)
    if not (names or path.is_dir()):
        own.problems = [
            p for p in own.problems if is_attempted(submission, p.module, p.student_names)
        ]
    return own if own.problems else attempted([submission], path)
