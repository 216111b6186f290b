"""How each course platform names the entries of its download. See docs/platforms.md."""

import io
import os
import re
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timezone
from typing import Any, NamedTuple

import yaml

from grader.errors import InputError
from grader.intake.files import Entry
from grader.storage import decode

GRADESCOPE_METADATA = "submission_metadata.yml"
CANVAS_PAGE = re.compile(r"(?P<name>\w*?)(?P<late>_LATE|_late)?_(?P<id>\d+)_(?:text|link)\.html")
CANVAS_IDS = re.compile(r"(?=_(?P<id>\d+)_(?P<attachment>\d+)_(?P<file>.+))")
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


def canvas(entries: list[str]) -> list[Attempt]:
    """A name can end in numbers and a file's can start with them, so an entry can read two ways.

    Attachment ids are handed out in order, so the right one is as long as the others'.
    """
    readings = {
        entry: [m for m in CANVAS_IDS.finditer(entry) if re.fullmatch(r"\w*", entry[: m.start()])]
        for entry in entries
    }
    lengths = Counter(len(found[0]["attachment"]) for found in readings.values() if len(found) == 1)
    attempts = []
    for entry, found in readings.items():
        if match := CANVAS_ANONYMOUS.fullmatch(entry) or CANVAS_PAGE.fullmatch(entry):
            parts = match.groupdict()
            name, file = parts.get("name", ""), parts.get("file") or "text.html"
            late = len(parts["late"] or "")
        elif found:
            match = max(found, key=lambda m: (lengths[len(m["attachment"])], int(m["attachment"])))
            name, late = re.subn("_(LATE|late)$", "", entry[: match.start()])
            file = match["file"]
        else:
            continue
        attempts.append(Attempt(entry, match["id"], name, file, late=bool(late)))
    return attempts


def moodle(entries: list[str]) -> list[Attempt]:
    matches = filter(None, map(MOODLE.fullmatch, entries))
    return [Attempt(m[0], m["id"] or m["name"], m["name"], m["file"] or "") for m in matches]


def blackboard(entries: list[str]) -> list[Attempt]:
    """Both the assignment's name and a username may hold underscores: the shared start goes."""
    matches = list(filter(None, map(BLACKBOARD.fullmatch, entries)))
    start = os.path.commonprefix([m["prefix"] for m in matches]).rfind("_") + 1  # noqa: RUF071
    times = [parse_time(m["time"], ["%Y-%m-%d-%H-%M-%S"]) for m in matches]
    return [
        Attempt(m[0], m["prefix"][start:], "", m["file"] or "", m["time"], time)
        for m, time in zip(matches, times, strict=True)
    ]


def brightspace(entries: list[str]) -> list[Attempt]:
    attempts = []
    for m in filter(None, map(BRIGHTSPACE.fullmatch, entries)):
        # "105 PM" is five past one: without its leading zero it would be read as 10:5.
        text = re.sub(r"\b(\d{3})\b", r"0\1", re.sub(r"[,.]", "", m["time"]))
        time = parse_time(" ".join(text.replace("Sept ", "Sep ").split()), BRIGHTSPACE_TIMES)
        aliases = tuple(filter(None, [m["number"]]))
        attempts.append(
            Attempt(m[0], m["id"], m["name"], m["file"] or "", m["time"], time, aliases=aliases)
        )
    return attempts


def parse_time(text: str, formats: list[str]) -> datetime | None:
    for layout in formats:
        with suppress(ValueError):
            return datetime.strptime(text, layout)
    return None


# The loosest pattern comes last.
BY_NAME: dict[str, Callable[[list[str]], list[Attempt]]] = {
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
    time = parse_time(text, ["%Y-%m-%d %H:%M:%S %z", "%Y-%m-%d %H:%M:%S%z"])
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
