"""How each course platform names the entries of its download. See docs/platforms.md."""

import os
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import datetime, timezone
from itertools import pairwise
from typing import Any, NamedTuple

import yaml

from grader.errors import InputError
from grader.intake.archives import Entry
from grader.intake.files import content_of
from grader.intake.names import original_name
from grader.storage import decode

GRADESCOPE_METADATA = "submission_metadata.yml"
CANVAS_PAGE = re.compile(r"(?P<name>.*?)(?P<late>_LATE|_late)?_(?P<id>\d+)_(?:text|link)\.html")
CANVAS_IDS = re.compile(r"(?=_(?P<id>[1-9]\d*)_(?P<attachment>[1-9]\d{0,18})_(?P<file>.+))")
CANVAS_ANONYMOUS = re.compile(
    r"(?P<late>LATE_)?anon_(?P<id>[^_]+)_"
    r"(?:(?P<attachment>\d{1,19})_(?P<file>.+)|(?:text|link)\.html)"
)
# In `hw_3_1001_ada.py`, what stands where Canvas puts a student's name is the course's word.
COURSE_WORD = re.compile(
    r"(hw|homework|lab|assignment|asg|project|pset|ps|ex|exercise|sheet|week|sec|section|submission"
    r"|student|fall|autumn|spring|summer|winter|[a-z]{2,4}(?=\d{3}))_?\d*"
)
# Canvas numbers all of a site's attachments in order, so those of one upload lie this close.
ONE_UPLOAD = 500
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


class Upload(NamedTuple):
    """One entry of a download, and whose it is."""

    entry: str
    student: str
    name: str = ""
    # The name that the student gave the file. Empty for a folder, or a receipt.
    file: str = ""
    # The same for every entry of one attempt.
    stamp: str = ""
    time: datetime | None = None
    is_late: bool = False
    aliases: tuple[str, ...] = ()
    attachment: int | None = None


def of_one_person_each(uploads: list[Upload]) -> list[Upload]:
    """A number that goes with several names is a year or a section, and no student's id."""
    names = defaultdict(set)
    for upload in uploads:
        names[upload.student].add(upload.name)
    return [upload for upload in uploads if len(names[upload.student]) == 1]


def canvas(entries: list[str]) -> list[Upload]:
    by_student = defaultdict(list)
    for upload in _canvas_uploads(entries):
        by_student[upload.student].append(upload)
    names = {upload.name for own in by_student.values() for upload in own}
    return [
        upload
        for own in by_student.values()
        if _is_certainly_one_student(own, is_only_name=len(names) == 1)
        for upload in _in_attempts(own)
    ]


def _canvas_uploads(entries: list[str]) -> Iterable[Upload]:
    """A name can end in numbers and a file's can start with them, so an entry can read two ways.

    Attachment ids are handed out in order, so the right one is as long as the others'.
    """
    readings = {
        entry: [m for m in CANVAS_IDS.finditer(entry) if _is_canvas_name(entry[: m.start()])]
        for entry in entries
    }
    lengths = Counter(len(found[0]["attachment"]) for found in readings.values() if len(found) == 1)
    for entry, found in readings.items():
        if match := CANVAS_ANONYMOUS.fullmatch(entry):
            name, late = "", match["late"]
        elif (match := CANVAS_PAGE.fullmatch(entry)) and _is_canvas_name(match["name"]):
            name, late = match["name"], match["late"]
        elif found:
            match = max(found, key=lambda m: (lengths[len(m["attachment"])], int(m["attachment"])))
            name, late = re.subn("_(LATE|late)$", "", entry[: match.start()])
        else:
            continue
        parts = match.groupdict()
        attachment = int(parts["attachment"]) if parts.get("attachment") else None
        file = parts.get("file") or "text.html"
        yield Upload(entry, match["id"], name, file, is_late=bool(late), attachment=attachment)


def _is_canvas_name(text: str) -> bool:
    """Canvas keeps letters, digits, `_` and combining marks, which Python's \\w lacks."""
    return all(c == "_" or unicodedata.category(c)[0] in "LMN" for c in text)


def _is_certainly_one_student(own: list[Upload], is_only_name: bool) -> bool:
    """Several loose files must never become one student's because their names hold numbers."""
    first, attachments = own[0], [upload.attachment for upload in own if upload.attachment]
    if len(own) == 1 or not first.name or any(upload.is_late for upload in own):
        return True
    if COURSE_WORD.fullmatch(first.name) or first.name != first.name.lower():
        return False
    if len(set(attachments)) < len(attachments):
        return False
    is_year = re.fullmatch(r"20[23]\d", first.student)
    return not (is_only_name and (is_year or min(attachments, default=0) < int(first.student)))


def _in_attempts(own: list[Upload]) -> list[Upload]:
    """Two downloads may have been unpacked into one folder. Stamp each attempt's files apart."""
    own = sorted(own, key=lambda upload: (upload.attachment or 0, upload.is_late))
    gaps = [(b.attachment or 0) - (a.attachment or 0) for a, b in pairwise(own)]
    cuts = {i for i in range(1, len(own)) if own[i].is_late != own[i - 1].is_late}
    last_seen: dict[str, int] = {}
    for index, upload in enumerate(own):
        earlier = last_seen.get(original_name(upload.file), index)
        between = range(earlier + 1, index + 1)
        if between and not cuts.intersection(between):
            widest = max(between, key=lambda i: gaps[i - 1])
            if gaps[widest - 1] > ONE_UPLOAD:
                cuts.add(widest)
        last_seen[original_name(upload.file)] = index
    return [x._replace(stamp=str(sum(cut <= i for cut in cuts))) for i, x in enumerate(own)]


def moodle(entries: list[str]) -> list[Upload]:
    matches = filter(None, map(MOODLE.fullmatch, entries))
    return [Upload(m[0], m["id"] or m["name"], m["name"], m["file"] or "") for m in matches]


def blackboard(entries: list[str]) -> list[Upload]:
    """`student` starts with the assignment's name, until `usernames` takes that off."""
    uploads = []
    for m in filter(None, map(BLACKBOARD.fullmatch, entries)):
        time = parse_time(m["time"], ["%Y-%m-%d-%H-%M-%S"])
        uploads.append(Upload(m[0], m["prefix"], "", m["file"] or "", m["time"], time))
    return uploads


def usernames(prefixes: Iterable[str]) -> dict[str, str]:
    """Blackboard's assignments and usernames may both hold underscores: the shared start goes.

    One late student's download does not show where that ends, so give this the whole class.
    """
    by_first_word = defaultdict(list)
    for prefix in prefixes:
        by_first_word[prefix.partition("_")[0]].append(prefix)
    found: dict[str, str] = {}
    for group in by_first_word.values():
        start = os.path.commonprefix(group).rfind("_") + 1  # noqa: RUF071
        found |= {prefix: prefix[start:] or prefix for prefix in group}
    return found


def brightspace(entries: list[str]) -> list[Upload]:
    uploads = []
    for m in filter(None, map(BRIGHTSPACE.fullmatch, entries)):
        # "105 PM" is five past one: without its leading zero it would be read as 10:5.
        text = re.sub(r"\b(\d{3})\b", r"0\1", re.sub(r"[,.]", "", m["time"]))
        time = parse_time(" ".join(text.replace("Sept ", "Sep ").split()), BRIGHTSPACE_TIMES)
        aliases = tuple(filter(None, [m["number"]]))
        uploads.append(
            Upload(m[0], m["id"], m["name"], m["file"] or "", m["time"], time, aliases=aliases)
        )
    return uploads


def parse_time(text: str, formats: list[str]) -> datetime | None:
    for layout in formats:
        with suppress(ValueError):
            return datetime.strptime(text, layout)
    return None


# The loosest pattern comes last.
BY_NAME: dict[str, Callable[[list[str]], list[Upload]]] = {
    "moodle": moodle,
    "blackboard": blackboard,
    "brightspace": brightspace,
    "canvas": canvas,
}


def gradescope(metadata: Entry, names: list[str]) -> list[Upload]:
    """Each member of a group gets the group's submission."""
    try:
        # Everything is read as text: a student number keeps its zeros, and no tag runs.
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        records: Any = yaml.load(decode(content_of(metadata)), loader)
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


def _submitter(folder: str, person: dict[str, str], created: str) -> Upload:
    ids = [str(person[key]) for key in (":sid", ":email") if person.get(key)]
    text = re.sub(r"\.\d+", "", created).replace("T", " ")
    time = parse_time(text, ["%Y-%m-%d %H:%M:%S %z", "%Y-%m-%d %H:%M:%S%z"])
    time = time and time.astimezone(timezone.utc)
    return Upload(
        folder,
        [*ids, folder][0],
        str(person.get(":name", "")),
        "",
        folder,
        time,
        aliases=tuple(ids[1:]),
    )
