"""Where a choice of ours, and not the student's logic, may have cost points."""

import re
from collections import defaultdict

from grader.intake.names import DOCUMENT, original_name
from grader.intake.sources import mentions_definition
from grader.intake.submission import DOCUMENT_START, SCRIPT_BYTES, Submission
from grader.judge.failure import Trace, say_actual, say_place
from grader.sandbox.observations import Opaque, Raised
from grader.sandbox.session import Session
from grader.sandbox.worker import Stop
from grader.storage import decode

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
LAZY_TYPE = re.compile(r"generator|map|filter|zip|.*iterator")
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
    if isinstance(actual, Opaque) and LAZY_TYPE.fullmatch(actual.type_name):
        return f"An answer is {actual}, and the grader does not look at the values in it."
    if not isinstance(actual, Raised):
        return ""
    if "PermissionError" in actual.names or "can't start new thread" in actual.text:
        return "The sandbox refused something that the code asked of the system."
    if "UnicodeDecodeError" in actual.names:
        return "The code reads a file as UTF-8, which on the student's system it may not do."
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


def about_printing(source: str, trace: Trace) -> str:
    """For a step that did too much work."""
    for number, line in enumerate(source.split("\n"), 1):
        if number in trace.lines and re.search(r"\bprint\(", line):
            return f"Line {number} prints, and whatever it works out for that counts as work."
    return ""


def newer_python(outcomes: list[object]) -> list[str]:
    """Code that this Python cannot read has not been judged at all."""
    return [
        f"{say_place(error)}: {error.text}."
        for error in outcomes
        if isinstance(error, Raised) and "NewerSyntaxError" in error.names
    ]


def about_copies(submission: Submission, ran: set[str], answers: set[str]) -> list[str]:
    """A module or data file that is there several times, of which just one was used."""
    code = "\n".join(source.text for source in submission.sources if source.has_run(ran))
    copies: dict[str, dict[bytes, str]] = defaultdict(dict)
    for path, content in submission.files.items():
        stem = original_name(path).partition(".")[0]
        if (
            path not in answers
            and re.search(rf"(?i)\b{re.escape(stem)}\b", code)
            and stem != "__init__"
        ):
            copies[original_name(path)][content] = path
    return [
        f"These differ, and the code may have got the wrong one: {', '.join(paths.values())}."
        for paths in copies.values()
        if len(paths) > 1
    ][:MOST_NAMED]


def _is_handed_out(path: str, content: bytes) -> bool:
    """A handout has hashgrade's wheel, and specs, which hold the starter."""
    is_spec = path.endswith((".yaml", ".yml")) and re.search(rb"(?m)^checks:", content)
    return path.endswith(".whl") or bool(is_spec)


def unread_documents(submission: Submission, names: list[str]) -> list[str]:
    """Files that are not Python, and may hold an answer all the same."""
    is_source = {source.path for source in submission.sources}
    documents = [
        path
        for path, content in submission.files.items()
        if path not in is_source and content and not _is_handed_out(path, content)
        if DOCUMENT.search(path)
        or (not is_source and (DOCUMENT_START.match(content) or b"\0" in content))
        or any(mentions_definition(decode(content[:SCRIPT_BYTES]), name) for name in names)
    ]
    return (
        [f"The grader cannot read code in {', '.join(documents[:MOST_NAMED])}."]
        if documents
        else []
    )
