"""What Moodle's grading worksheet tells, and its download does not: times, extensions, drafts."""

import re
from contextlib import suppress
from datetime import datetime
from typing import NamedTuple

from grader.classroom.matching import Student
from grader.classroom.policy import FILE_NAME, Policy
from grader.classroom.record import Record
from grader.classroom.roster import Roster

# The first three letters of each month, in English and in German.
MONTHS = "jan feb mar|mär apr may|mai jun jul aug sep oct|okt nov dec|dez".split()  # noqa: SIM905
DATE = re.compile(
    r"(?:(?P<day>\d\d?)\.?\s+(?P<month>[^\W\d]+)\.?|(?P<us_month>[^\W\d]+)\s+(?P<us_day>\d\d?),)"
    r"\s+(?P<year>\d{4}),?\s+(?P<hour>\d\d?):(?P<minute>\d\d)(?:\s*(?P<half>[AaPp])\.?[Mm])?"
)


class Status(NamedTuple):
    submitted: datetime | None = None
    # An extension or an override, whichever is later.
    due: datetime | None = None
    is_late: bool = False
    is_draft: bool = False
    # A cell that seems to hold a date, which could not be read.
    unread: str = ""
    # A longer extension than this worksheet's, which another one gave.
    earlier_due: datetime | None = None


def status_of(student: Student, roster: Roster | None) -> Status:
    if not (roster and roster.kind == "moodle" and (person := student.person)):
        return Status()
    status = roster.cell(person, "status")
    due = roster.cell(person, "duedate", "fälligkeitsdatum", "abgabetermin")
    submitted = roster.cell(person, "lastmodifiedsubmission", "zuletztgeändertabgabe")
    unread = [x for x in (status, due, submitted) if re.search(r"\d{4}|\d:\d", x) and not _date(x)]
    # "Due at 23:59" includes the whole of that minute.
    dues = [date.replace(second=59) for date in map(_date, (status, due)) if date]
    on_record = [x.worksheet_due for x in student.attempts if x.worksheet_due]
    longer = [date for date in on_record if all(date > other for other in dues)]
    return Status(
        submitted=_date(submitted),
        due=max(dues, default=None),
        is_late=bool(re.search(r"\blate\b|spät", status)),
        is_draft=bool(re.match(r"Draft|Entwurf", status)),
        unread=next(iter(unread), ""),
        earlier_due=max(longer, default=None),
    )


def _date(text: str) -> datetime | None:
    if not (match := DATE.search(text)):
        return None
    word = (match["month"] or match["us_month"])[:3].lower()
    hour = int(match["hour"])
    if match["half"]:
        hour = hour % 12 + (12 if match["half"] in "Pp" else 0)
    with suppress(ValueError, StopIteration):
        month = next(i for i, names in enumerate(MONTHS, 1) if word in names.split("|"))
        day = int(match["day"] or match["us_day"])
        return datetime(int(match["year"]), month, day, hour, int(match["minute"]))
    return None


def add_times(record: Record, students: list[Student], roster: Roster, added: set[str]) -> None:
    """A worksheet has one time for each student. Give it to an attempt only if just one fits."""
    for student in students:
        time = status_of(student, roster).submitted
        own = [x for x in student.attempts if not x.mending]
        own = [x for x in own if x.code] or own
        if time is None or any(attempt.time == time for attempt in own):
            continue
        untimed = [x for x in own if not x.time and x.receipt.platform in ("moodle", "earlier")]
        if len(own) == 1 and not own[0].time:
            untimed = own
        fitting = [attempt for attempt in untimed if attempt.id in added] or untimed
        if len(fitting) == 1:
            fitting[0].worksheet_time = time
            record.save(fitting[0])


def add_extensions(record: Record, students: list[Student], roster: Roster) -> None:
    """Worksheets have no date, so one that lacks an extension may simply be the older."""
    for student in students:
        status = status_of(student, roster)
        if status.due and not status.earlier_due:
            for attempt in student.attempts:
                attempt.worksheet_due = status.due
                record.save(attempt)


def doubts(student: Student, status: Status, policy: Policy) -> list[str]:
    found = []
    if status.is_draft:
        found.append("Moodle has this as a draft, which was never submitted.")
    if status.unread:
        found.append(f"The date in `{status.unread}` cannot be read; give it in the policy.")
    longer = status.earlier_due
    if longer and policy.due and policy.in_utc(longer) > policy.in_utc(policy.due):
        found.append(
            f"Another worksheet gave an extension until {longer:%Y-%m-%d %H:%M}, which this one "
            "lacks. It still counts."
        )
    if status.submitted and all(attempt.time != status.submitted for attempt in student.attempts):
        found.append(
            f"Moodle's worksheet has a submission of {status.submitted:%Y-%m-%d %H:%M}, and no "
            "attempt on record is known to be that one. Add its download, or if one is, give "
            f"the time under `submitted` in {FILE_NAME}."
        )
    return found
