"""How each course platform names the entries of its download. See docs/platforms.md."""

import io
import os
import re
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timezone
from typing import Any, NamedTuple

import yaml

from grader.errors import InputError
from grader.intake.files import Entry
from grader.storage import decode

GRADESCOPE_METADATA = "submission_metadata.yml"
# The name may itself hold digits and underscores, and so may the file's.
CANVAS = re.compile(
    r"(?P<name>\w*?)(?P<late>_LATE|_late)?_(?P<id>\d+)_(?:(?P<attachment>\d+)_(?P<file>.+\.\w+|\D.*)|(?P<page>text|link)\.html)"
)
CANVAS_ANONYMOUS = re.compile(
    r"(?P<late>LATE_)?anon_(?P<id>[^_]+)_(?:\d+_(?P<file>.+)|(?:text|link)\.html)"
)
MOODLE = re.compile(
    r"(?P<name>.*?)(?:_(?P<id>\d+))?_assignsubmission_(?P<plugin>[a-z]+)(?:_(?P<file>.*))?"
)
BLACKBOARD = re.compile(
    r"(?P<prefix>.+)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?:_(?P<file>.+)|\.txt)"
)
BRIGHTSPACE = re.compile(
    r"(?P<id>\d+)-\d+ - (?:(?P<number>\w*\d\w*) ?- ?)?(?P<name>.+?) ?- "
    r"(?P<time>[^-]*\d{4}.*?\d{3,4}(?:\s?[AaPp]\.?[Mm]\.?)?)(?: - (?P<file>.+))?"
)
BRIGHTSPACE_TIMES = [
    f"{date} {time}"
    for date in ("%b %d %Y", "%B %d %Y", "%d %b %Y", "%d %B %Y")
    for time in ("%I%M %p", "%H%M")
]


class Attempt(NamedTuple):
    """One entry of a download, and whose it is."""

    entry: str
    student: str
    name: str = ""
    # The name that the student gave the file. Empty for a folder, or a receipt.
    file: str = ""
    # The same for every entry of one attempt.
    stamp: str = ""
    time: datetime | None = None
    late: bool = False
    aliases: tuple[str, ...] = ()


def canvas(entry: str) -> Attempt | None:
    if match := CANVAS_ANONYMOUS.fullmatch(entry) or CANVAS.fullmatch(entry):
        name = match.groupdict().get("name", "")
        return Attempt(
            entry, match["id"], name, match["file"] or "text.html", late=bool(match["late"])
        )
    return None


def moodle(entry: str) -> Attempt | None:
    if match := MOODLE.fullmatch(entry):
        return Attempt(entry, match["id"] or match["name"], match["name"], match["file"] or "")
    return None


def blackboard(entry: str) -> Attempt | None:
    """The id is `assignment_username` here; `without_shared_start` takes the assignment off."""
    if match := BLACKBOARD.fullmatch(entry):
        time = _time(match["time"], ["%Y-%m-%d-%H-%M-%S"])
        return Attempt(entry, match["prefix"], "", match["file"] or "", match["time"], time)
    return None


def without_shared_start(attempts: list[Attempt]) -> list[Attempt]:
    """Both a Blackboard assignment's name and a username may hold underscores."""
    start = os.path.commonprefix([a.student for a in attempts])  # noqa: RUF071
    return [a._replace(student=a.student[start.rfind("_") + 1 :]) for a in attempts]


def brightspace(entry: str) -> Attempt | None:
    if match := BRIGHTSPACE.fullmatch(entry):
        # "105 PM" is five past one: without its leading zero it would be read as 10:5.
        text = re.sub(r"\b(\d{3})\b", r"0\1", re.sub(r"[,.]", "", match["time"]))
        time = _time(" ".join(text.replace("Sept ", "Sep ").split()), BRIGHTSPACE_TIMES)
        aliases = tuple(filter(None, [match["number"]]))
        return Attempt(
            entry,
            match["id"],
            match["name"],
            match["file"] or "",
            match["time"],
            time,
            aliases=aliases,
        )
    return None


def _time(text: str, formats: list[str]) -> datetime | None:
    for layout in formats:
        with suppress(ValueError):
            return datetime.strptime(text, layout)
    return None


# The loosest pattern comes last.
BY_NAME: dict[str, Callable[[str], Attempt | None]] = {
    "moodle": moodle,
    "blackboard": blackboard,
    "brightspace": brightspace,
    "canvas": canvas,
}


def gradescope(metadata: Entry, names: list[str]) -> list[Attempt]:
    """Each member of a group gets the group's submission."""
    try:
        stream = metadata.open() if metadata.open else None
        with stream or io.BytesIO() as file:
            # Everything is read as text: a student number keeps its zeros, and no tag runs.
            records: Any = yaml.load(
                decode(file.read()), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
            )
        present = set(names)
        return [
            _submitter(folder, person, str(record.get(":created_at", "")))
            for folder, record in records.items()
            if folder in present
            for person in record[":submitters"] or [{}]
        ]
    except (yaml.YAMLError, AttributeError, KeyError, TypeError, RecursionError) as error:
        raise InputError(
            f"{GRADESCOPE_METADATA} is not as Gradescope writes it ({type(error).__name__}: "
            f"{error})"
        ) from None


def _submitter(folder: str, person: dict[str, str], created: str) -> Attempt:
    ids = [str(person[key]) for key in (":sid", ":email") if person.get(key)]
    text = re.sub(r"\.\d+", "", created).replace("T", " ")
    time = _time(text, ["%Y-%m-%d %H:%M:%S %z", "%Y-%m-%d %H:%M:%S%z"])
    time = time and time.astimezone(timezone.utc)
    return Attempt(
        folder,
        [*ids, folder][0],
        str(person.get(":name", "")),
        "",
        folder,
        time,
        aliases=tuple(ids[1:]),
    )
