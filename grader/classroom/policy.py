"""Course policy: what lateness costs, extensions, and adjustments. It never touches a result."""

import math
import re
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, Field, model_validator

from grader.classroom.grades import Row, number
from grader.errors import InputError
from grader.intake.downloads import Student
from grader.spec import yamlfile
from grader.spec.interface import Strict
from grader.spec.loading import check_format

FILE_NAME = "policy.yaml"
DAY = timedelta(days=1)


def _parsed(text: str) -> datetime:
    if not re.fullmatch(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d)?( ?(Z|[-+]\d\d:\d\d))?", text):
        raise ValueError(f"write a date and a time as 2026-10-05 23:59, not {text!r}")
    moment = datetime.fromisoformat(re.sub(r" (?=[-+Z])", "", text).replace("Z", "+00:00"))
    # "Due at 23:59" includes the whole of that minute.
    return moment if re.search(r"\d[ T]\d\d:\d\d:", text) else moment.replace(second=59)


def _known_zone(name: str) -> str:
    if name not in available_timezones():
        raise ValueError(
            f"there is no time zone `{name}`" + yamlfile.nearest(name, available_timezones())
        )
    return name


Moment = Annotated[str, AfterValidator(lambda text: (_parsed(text), text)[1])]


class Late(Strict):
    percent_per_day: float = Field(
        ge=0, le=100, description="Of the raw score, for each day begun."
    )
    most_percent: float = Field(100, ge=0, le=100)
    grace_minutes: float = Field(0, ge=0, le=100_000)


class Adjustment(Strict):
    student: str | int
    points: float
    reason: str = Field(min_length=1)


class Policy(Strict):
    format: Literal[1] = 1
    due: Moment | None = None
    timezone: Annotated[str, AfterValidator(_known_zone)] | None = None
    late: Late | None = None
    extensions: dict[str, Moment] = Field({}, description="A student's own due date.")
    submitted: dict[str, Moment] = Field({}, description="Times that the download lacks.")
    adjustments: list[Adjustment] = []

    @model_validator(mode="after")
    def _is_complete(self) -> "Policy":
        if (self.late or self.extensions or self.submitted) and not self.due:
            raise ValueError("`late`, `extensions` and `submitted` need `due`")
        if self.due and not self.timezone:
            raise ValueError("`due` needs a `timezone`, such as Europe/Berlin")
        return self

    def in_utc(self, moment: str | datetime) -> datetime:
        """A time without a zone is in the course's."""
        moment = _parsed(moment) if isinstance(moment, str) else moment
        aware = moment if moment.tzinfo else moment.replace(tzinfo=ZoneInfo(self.timezone or "UTC"))
        return aware.astimezone(timezone.utc)


def load_policy(path: Path, known: set[str]) -> Policy:
    """A name that fits no student is an error: it would silently do nothing."""
    if not path.exists():
        return Policy()
    data = yamlfile.read(path)
    check_format(data)
    policy = yamlfile.validate(Policy, data)
    named = [
        (name, data[key].place_of(name))
        for key in ("extensions", "submitted")
        for name in data.get(key, {})
    ]
    named += [(str(entry["student"]), entry.place) for entry in data.get("adjustments", [])]
    for name, place in named:
        if name not in known:
            raise InputError(
                f"{place}: there is no student `{name}`. For one with no submission, give --roster"
            )
    return policy


def apply(policy: Policy, row: Row, student: Student | None) -> None:
    days = _days_late(policy, row, student) if student else 0
    if days and policy.late and row.raw_score:
        percent = min(days * policy.late.percent_per_day, policy.late.most_percent)
        row.penalty = round(row.raw_score * percent / 100, 4)
        row.reasons.append(f"{number(percent)}% off for being late ({row.late}).")
    for adjustment in policy.adjustments:
        if str(adjustment.student) == row.student:
            row.adjustment += adjustment.points
            row.reasons.append(
                f"Adjusted by {adjustment.points:+g}: {adjustment.reason.rstrip('.')}."
            )
    # Work handed in some other way can be credited by an adjustment alone.
    if row.raw_score is not None or (row.adjustment and student is None):
        row.score = max(0, round((row.raw_score or 0) - row.penalty + row.adjustment, 4))


def _days_late(policy: Policy, row: Row, student: Student) -> int:
    submitted = policy.submitted.get(student.id, student.submitted)
    if policy.due and submitted:
        over = policy.in_utc(submitted) - policy.in_utc(
            policy.extensions.get(student.id, policy.due)
        )
        if over <= timedelta(minutes=policy.late.grace_minutes if policy.late else 0):
            return 0
        days = math.ceil(over / DAY)
        row.late = f"{days} day{'s' * (days > 1)}"
        return days
    if not student.late_flag:
        return 0
    row.late = "flagged"
    excused = student.id in policy.extensions
    charged = policy.late is not None and not excused
    row.attention.append(
        "The platform gives only a late flag, and no time. "
        + ("Counted as one day late" if charged else "No penalty was applied")
        + f"; `submitted` in {FILE_NAME} can give the time."
    )
    return int(charged)
