"""Which of a student's attempts counts."""

from dataclasses import dataclass
from datetime import datetime, timezone

from grader.classroom.lateness import Lateness, lateness_of
from grader.classroom.policy import FILE_NAME, Policy, Terms
from grader.classroom.record import Attempt
from grader.classroom.sheets import number
from grader.classroom.worksheet import Status
from grader.judge.results import Result

NEVER = datetime.min.replace(tzinfo=timezone.utc)


@dataclass(eq=False)
class Scored:
    attempt: Attempt
    result: Result
    # The attempt that gives it its time: itself, unless it is a mended copy.
    original: Attempt
    lateness: Lateness

    @property
    def deduction(self) -> float:
        return self.attempt.mending.deduction if self.attempt.mending else 0

    @property
    def started(self) -> set[str]:
        return {problem.id for problem in self.result.problems if problem.is_started}

    def worth(self, marks: float = 0) -> float:
        raw = self.result.score + marks
        return round(raw * (1 - self.lateness.percent / 100) - self.deduction, 4)


def score_all(
    graded: list[tuple[Attempt, Result]], policy: Policy, terms: Terms, status: Status
) -> list[Scored]:
    """In order of time, as far as that is known."""
    by_id = {attempt.id: attempt for attempt, _ in graded}
    # A result that was kept without its code is of an attempt that has since come with it.
    handed_in = [x for x in by_id.values() if x.code and not x.mending] or list(by_id.values())
    scored = []
    for attempt, result in graded:
        original = by_id.get(attempt.mending.of, attempt) if attempt.mending else attempt
        is_latest = not any(is_before(original, other, policy) for other in handed_in)
        lateness = lateness_of(original, is_latest, policy, terms, status)
        scored.append(Scored(attempt, result, original, lateness))
    return sorted(scored, key=lambda x: (_rough_order(x.original, policy), bool(x.attempt.mending)))


def _time(attempt: Attempt, policy: Policy) -> datetime | None:
    time = policy.submitted.get(attempt.id) or attempt.time
    return policy.in_utc(time) if time else None


def _rough_order(attempt: Attempt, policy: Policy) -> tuple[bool, datetime, int, str]:
    receipt = attempt.receipt
    return bool(attempt.code), _time(attempt, policy) or NEVER, receipt.attachment or 0, attempt.id


def is_before(first: Attempt, second: Attempt, policy: Policy) -> bool:
    """Only where the platform says so. The order of downloads says nothing."""
    if not (first.code and second.code):
        return bool(second.code)
    if (earlier := _time(first, policy)) and (later := _time(second, policy)):
        return earlier < later
    if first.receipt.attachment and second.receipt.attachment:
        return first.receipt.attachment < second.receipt.attachment
    is_canvas = first.receipt.platform == second.receipt.platform == "canvas"
    return is_canvas and first.receipt.is_late < second.receipt.is_late


def choose(scored: list[Scored], policy: Policy, marks: float) -> tuple[Scored, list[str]]:
    """The attempt that counts, and any doubts about that."""
    # An attempt with no code never hides one with code, nor an empty one an unreadable one.
    candidates = (
        [x for x in scored if x.started] or [x for x in scored if x.result.unread] or scored
    )
    if policy.counts == "latest":
        candidates = [
            x
            for x in candidates
            if not any(is_before(x.original, other.original, policy) for other in candidates)
        ]
    best = max(
        candidates, key=lambda x: (x.worth(marks), not x.result.unread, not x.lateness.label)
    )
    doubts = _about_order(candidates, best, marks) if policy.counts == "latest" else []
    return best, doubts + _about_the_others(scored, best, policy)


def about_mended_copies(scored: list[Scored], named: Scored) -> list[str]:
    """The policy may have named an attempt before its appeal."""
    return [
        f"The mended copy {x.attempt.id} is worth more, but `attempts` in {FILE_NAME} names "
        f"{named.attempt.id}."
        for x in scored
        if x.attempt.mending and not x.attempt.versions and x.worth() > named.worth()
    ]


def about_times(scored: list[Scored], policy: Policy, terms: Terms) -> list[str]:
    """Doubts about which attempt a time belongs to."""
    own = [x.attempt for x in scored if x.attempt.code and not x.attempt.mending]
    if len(own) < 2 or not policy.due:
        return []
    advice = f"`submitted` in {FILE_NAME} takes an attempt's id"
    if terms.submitted:
        latest = [x.id for x in own if not any(is_before(x, other, policy) for other in own)]
        return [
            f"The policy gives one time for {len(own)} attempts, and it was taken for that of "
            f"{' and '.join(latest)}. {advice}."
        ]
    untimed = [attempt.id for attempt in own if not _time(attempt, policy)]
    if untimed and any(attempt.worksheet_time for attempt in own):
        return [f"No worksheet gives the time of {', '.join(untimed)}. {advice}."]
    return []


def _about_order(candidates: list[Scored], best: Scored, marks: float) -> list[str]:
    rivals = [x for x in candidates if not x.attempt.mending]
    if len({x.worth(marks) for x in rivals}) < 2:
        return []
    scores = ", ".join(f"{x.attempt.id} scores {number(x.result.score)}" for x in rivals)
    return [
        f"Nothing says which attempt is the latest: {scores}. Counted the best, {best.attempt.id}; "
        f"`attempts` in {FILE_NAME} can name another."
    ]


def _about_the_others(scored: list[Scored], best: Scored, policy: Policy) -> list[str]:
    doubts = []
    for other in scored:
        if other.original is best.original or other.attempt.mending or not other.attempt.code:
            continue
        name = other.attempt.id
        is_later = is_before(best.original, other.original, policy)
        could_matter = best.result.score < best.result.max_score and (
            policy.counts == "best" or not is_before(other.original, best.original, policy)
        )
        if other.result.unread and (is_later or could_matter):
            doubts.append(f"Attempt {name} could not be read: {other.result.unread[0]}")
        elif is_later and not other.started:
            doubts.append(f"The later attempt {name} holds no code, so an earlier one counts.")
        elif lacking := sorted(other.started - best.started):
            doubts.append(f"Only attempt {name}, which does not count, has {', '.join(lacking)}.")
    return doubts
