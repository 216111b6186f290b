"""Course policy: what lateness costs, extensions, and adjustments. It never touches a result."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime, timezone
from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, BeforeValidator, Field, PrivateAttr, model_validator

from grader.classroom.matching import Directory, Student
from grader.classroom.record import Record
from grader.errors import InputError
from grader.spec import yamlfile
from grader.spec.loading import check_format
from grader.strict import Strict

FILE_NAME = "policy.yaml"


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
# YAML reads an id such as 4021 as a number.
Id = Annotated[str, BeforeValidator(lambda x: str(x) if type(x) is int else x)]


class Late(Strict):
    percent_per_day: float = Field(
        ge=0, le=100, description="Of the raw score, for each day begun."
    )
    most_percent: float = Field(100, ge=0, le=100)
    grace_minutes: float = Field(0, ge=0, le=100_000)


class Adjustment(Strict):
    student: Id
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
    counts: Literal["latest", "best"] = "latest"
    attempts: dict[str, str] = Field({}, description="The attempt that counts for a student.")
    belongs_to: dict[str, Id] = Field({}, description="Whose a submission is.")
    withdrawn: list[Id] = []
    hidden_checks: Literal["withheld", "released"] = "withheld"
    # The file as it was read, which knows where each key stands.
    _source: yamlfile.Mapping = PrivateAttr(default_factory=lambda: yamlfile.Mapping(""))

    @model_validator(mode="after")
    def _is_complete(self) -> "Policy":
        if (self.late or self.extensions or self.submitted) and not self.due:
            raise ValueError("`late`, `extensions` and `submitted` need `due`")
        if self.due and not self.timezone:
            raise ValueError("`due` needs a `timezone`, such as Europe/Berlin")
        return self

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone or "UTC")

    def in_utc(self, moment: str | datetime) -> datetime:
        """A time without a zone is in the course's."""
        moment = _parsed(moment) if isinstance(moment, str) else moment
        aware = moment if moment.tzinfo else moment.replace(tzinfo=self.zone)
        return aware.astimezone(timezone.utc)


@dataclass
class Terms:
    """What the policy says about one student."""

    extension: str | None = None
    submitted: str | None = None
    attempt: str | None = None
    adjustments: list[Adjustment] = field(default_factory=list)
    is_withdrawn: bool = False


def load_policy(path: Path) -> Policy:
    if not path.exists():
        return Policy()
    data = yamlfile.read(path)
    check_format(data)
    policy = yamlfile.validate(Policy, data)
    policy._source = data
    return policy


def terms_by_student(
    policy: Policy, directory: Directory, record: Record, may_be_gone: list[str]
) -> dict[str, Terms]:
    """A name that fits no student is an error: it would silently do nothing."""
    terms: dict[str, Terms] = defaultdict(Terms)
    source = policy._source

    def student(name: str, place: str) -> Student:
        if found := directory.find(name):
            return found
        raise InputError(
            f"{place}: there is no student `{name}`. For one with no submission, give --roster"
        )

    for name, due in policy.extensions.items():
        terms[student(name, source["extensions"].place_of(name)).id].extension = due
    for name, time in policy.submitted.items():
        if name not in record.attempts:
            terms[student(name, source["submitted"].place_of(name)).id].submitted = time
    for adjustment, entry in zip(policy.adjustments, source.get("adjustments", []), strict=True):
        terms[student(adjustment.student, entry.place).id].adjustments.append(adjustment)
    for name in policy.withdrawn:
        if directory.find(name) or name not in may_be_gone:
            terms[student(name, source.place_of("withdrawn")).id].is_withdrawn = True
    for name, attempt in policy.attempts.items():
        place = source["attempts"].place_of(name)
        own = [x.id for x in student(name, place).attempts]
        if attempt not in own:
            raise InputError(
                f"{place}: {name} has no attempt `{attempt}`{yamlfile.nearest(attempt, own)}"
            )
        terms[student(name, place).id].attempt = attempt
    submissions = record.by_student() if policy.belongs_to else {}
    for name, owner in policy.belongs_to.items():
        place = source["belongs_to"].place_of(name)
        student(owner, place)
        if name not in submissions:
            advice = yamlfile.nearest(name, submissions)
            raise InputError(f"{place}: there is no submission `{name}`{advice}")
    return dict(terms)
