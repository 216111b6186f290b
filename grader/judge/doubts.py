"""Where a choice of ours, and not the student's logic, may have cost points."""

import re

from grader.intake.names import DOCUMENT
from grader.intake.submission import Submission
from grader.judge.failure import say_actual, say_place
from grader.sandbox.observations import Raised
from grader.sandbox.session import Session
from grader.sandbox.worker import Stop

LIMITS = {
    "time": "time for one call",
    "asleep": "time for one call",
    "total": "time for one problem",
    "memory": "memory",
    "threads": "threads",
    "disk": "files written",
    "garbled": "the size of an answer",
}
# What Python says when an operator or a built-in function needs a special method.
NO_SPECIAL_METHOD = re.compile(
    r"has no len|not (iterable|subscriptable|callable)|not a container|(not|n't) support item"
)
MOST_NAMED = 3


def skip_notes(session: Session) -> list[str]:
    return [
        f"{say_place(error) or error.file} was skipped while loading: {say_actual(error)}."
        for error in session.skipped
    ]


def about_loading(session: Session) -> list[str]:
    """Any of these can change any answer: a skipped statement may have filled a table."""
    notes = skip_notes(session)
    caught = [name for name in session.refused if not any(f"'{name}'" in x for x in notes)]
    notes += [f"The package '{name}' was asked for, and is not available." for name in caught]
    more = [f"There are {len(notes) - MOST_NAMED} more such."] if notes[MOST_NAMED:] else []
    return notes[:MOST_NAMED] + more


def about_outcome(actual: object) -> str:
    """For what a failing call gave: a value, a `Raised` or a `Stop`."""
    if isinstance(actual, Stop) and actual.cause in LIMITS:
        return f"The code was stopped at the grader's limit on {LIMITS[actual.cause]}."
    if not isinstance(actual, Raised):
        return ""
    if "PermissionError" in actual.names or "can't start new thread" in actual.text:
        return "The sandbox refused something that the code asked of the system."
    if "FileNotFoundError" in actual.names:
        return "The code opens a file that the grader did not find in the submission."
    if {"ImportError", "Unreadable", "NewerSyntaxError"}.intersection(actual.names):
        return f"The grader could not load something that the code uses: {actual.text}."
    if actual.after_skip:
        return "A call imported a module, and a statement in that was skipped while loading."
    if "AttributeError" in actual.names and re.match(r"module '\w+' has no", actual.text):
        return f"The code may be for another version of Python: {actual.text}."
    if _is_missing_method(actual):
        return f"A method is missing, or has another name: {actual.text}."
    return ""


def _is_missing_method(error: Raised) -> bool:
    """An error with no file came from the check's own call, before any line of the student's."""
    lacks_special = "TypeError" in error.names and NO_SPECIAL_METHOD.search(error.text)
    return not error.file and bool("AttributeError" in error.names or lacks_special)


def newer_python(outcomes: list[object]) -> list[str]:
    """Code that this Python cannot read has not been judged at all."""
    return [
        f"{say_place(error)}: {error.text}."
        for error in outcomes
        if isinstance(error, Raised) and "NewerSyntaxError" in error.names
    ]


def unseen_work(submission: Submission) -> list[str]:
    """Why a problem that scored nothing may have an answer all the same."""
    documents = [path for path in submission.files if DOCUMENT.search(path)]
    if documents and not (submission.sources or submission.unread):
        return [f"The grader cannot read code in {', '.join(documents[:MOST_NAMED])}."]
    return submission.unread[:MOST_NAMED]
