"""Which problems a command is about."""

import re
from collections.abc import Iterable
from pathlib import Path

import click

from grader.errors import InputError
from grader.intake.submission import Submission
from grader.intake.versions import is_attempted
from grader.spec.assignment import FILE_NAME, Assignment, is_handed_out, load_assignment
from grader.spec.loading import STARTERS, built_in_ids, load_problem
from grader.storage import printable, read_text

MOST_FOLDERS_UP = 3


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
    return assignment.with_problems([known[name] for name in names or known])


def required(names: Iterable[str], assignment_file: Path | None) -> Assignment:
    """What the options name, or else every built-in problem."""
    return chosen(names, assignment_file) or Assignment("", list(map(load_problem, built_in_ids())))


def attempted_ids(submissions: Iterable[Submission]) -> list[str]:
    """The built-in problems that any of these submissions has a file for."""
    # The starters say what each problem defines, and are far quicker to read than the specs.
    defines = {
        name: re.findall(r"(?m)^(?:class|def) (\w+)", read_text(STARTERS / f"{name}.py"))
        for name in built_in_ids()
    }
    found: set[str] = set()
    for submission in submissions:
        found |= {
            name for name in defines.keys() - found if is_attempted(submission, name, defines[name])
        }
    return sorted(found)


def nothing_found(submission: Submission, path: Path) -> InputError:
    advice = "found no file for any problem; name one with --problem or --assignment."
    return InputError(" ".join([f"{path}: {advice}", *[*submission.unread, *submission.notes][:3]]))


def course_file(folder: Path) -> Path | None:
    """The assignment of this folder, or of the handout that it lies in."""
    if (folder / FILE_NAME).is_file():
        return folder / FILE_NAME
    folder = folder.resolve()
    for above in folder.parents[:MOST_FOLDERS_UP]:
        file = above / FILE_NAME
        # A spec is code, so one that somebody else left in a shared folder is not followed.
        if is_handed_out(file) and file.stat().st_uid == folder.stat().st_uid:
            return file
    return None


def in_course(names: Iterable[str], folder: Path) -> Assignment:
    """The named problems. An id means the course's version, where the course has one."""
    names = list(dict.fromkeys(names))
    course = Assignment("", [])
    file = course_file(folder) or course_file(Path())
    if file and not all(Path(name).suffix for name in names):
        try:
            course = load_assignment(file)
        except InputError as error:
            if is_handed_out(file):
                raise
            # Other tools have files of this name too.
            click.echo(printable(f"Warning: using built-in problems, since {error}"), err=True)
    known = {problem.id: problem for problem in course.problems}
    return course.with_problems([known.get(name) or load_problem(name) for name in names])


def for_submission(
    submission: Submission, path: Path, names: tuple[str, ...], assignment_file: Path | None
) -> Assignment:
    """What the options name, else the folder's assignment, else what there are files for."""
    folder = path if path.is_dir() else path.parent
    if assignment_file:
        return required(names, assignment_file)
    if names:
        return in_course(names, folder)
    if file := course_file(folder):
        course = load_assignment(file)
        problems = [
            problem
            for problem in course.problems
            if path.is_dir() or is_attempted(submission, problem.module, problem.student_names)
        ]
        if problems:
            return course.with_problems(problems)
    if not (ids := attempted_ids([submission])):
        raise nothing_found(submission, path)
    return Assignment("", list(map(load_problem, ids)))
