"""How late an attempt is, in the course's own days, and what that costs."""

import math
from datetime import datetime, timedelta
from typing import NamedTuple

from grader.classroom.policy import FILE_NAME, Policy, Terms
from grader.classroom.record import Attempt
from grader.classroom.worksheet import Status

DAY = timedelta(days=1)


class Lateness(NamedTuple):
    # For grades.csv: "2 days", "flagged" or nothing.
    label: str = ""
    percent: float = 0
    doubt: str = ""


def lateness_of(
    attempt: Attempt, is_latest: bool, policy: Policy, terms: Terms, status: Status
) -> Lateness:
    """What the policy or a worksheet says of a student is about their latest attempt."""
    stated = policy.submitted.get(attempt.id) or (terms.submitted if is_latest else None)
    submitted = stated or attempt.time
    extensions = [x for x in (terms.extension, status.due, status.earlier_due) if x]
    if policy.due and submitted:
        due = max(map(policy.in_utc, [policy.due, *extensions]))
        return _charged(_days_between(due, policy.in_utc(submitted), policy), policy)
    if attempt.days_late:
        doubt = (
            "Their time was not kept, so no change of a due date applies: add the download again."
        )
        return _charged(attempt.days_late, policy)._replace(doubt=doubt)
    if not (attempt.receipt.is_late or (is_latest and status.is_late and not attempt.time)):
        return Lateness()
    # Moodle's flag has its own extensions counted in already.
    is_extended = (
        terms.extension
        and policy.due
        and (policy.in_utc(terms.extension) > policy.in_utc(policy.due))
    )
    percent = 0 if is_extended else _charged(1, policy).percent
    outcome = "Counted as one day late" if percent else "No penalty was applied"
    doubt = (
        f"The platform gives only a late flag, and no time. {outcome}; `submitted` in "
        f"{FILE_NAME} can give the time."
    )
    return Lateness("flagged", percent, doubt)


def _days_between(due: datetime, submitted: datetime, policy: Policy) -> int:
    if submitted - due <= timedelta(minutes=policy.late.grace_minutes if policy.late else 0):
        return 0
    # By the clock on the wall: the day on which it is changed has 23 or 25 hours.
    start, end = (
        moment.astimezone(policy.zone).replace(tzinfo=None) for moment in (due, submitted)
    )
    return max(1, math.ceil((end - start) / DAY))


def _charged(days: int, policy: Policy) -> Lateness:
    if not days:
        return Lateness()
    percent = (
        min(days * policy.late.percent_per_day, policy.late.most_percent) if policy.late else 0
    )
    return Lateness("1 day" if days == 1 else f"{days} days", percent)
