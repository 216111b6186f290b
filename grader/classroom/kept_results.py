"""Results of version 0.1.0, which kept no code: what they can still stand for."""

from grader.classroom.counting import Scored
from grader.classroom.policy import FILE_NAME, Policy
from grader.classroom.sheets import number
from grader.judge.results import Result
from grader.spec.assignment import Assignment


def contenders(
    scored: list[Scored], policy: Policy, assignment: Assignment
) -> tuple[list[Scored], list[str]]:
    """The attempts that may count, and doubts. Code that fares alike replaces a kept result."""
    with_code = [x for x in scored if x.attempt.code]
    kept = next((x for x in scored if not x.attempt.code), None)
    handed_in = [x for x in with_code if not x.attempt.mending]
    if kept is None or not any(x.started for x in handed_in):
        return scored, []
    alike = [x for x in handed_in if _fares_alike(kept.result, x.result, assignment)]
    if any(x.lateness.label == kept.lateness.label for x in alike):
        return with_code, []
    late = f"late: {kept.lateness.label}" if kept.lateness.label else "on time"
    doubt = (
        f"The result kept from version 0.1.0 ({kept.attempt.id}, {number(kept.result.score)} "
        f"points, {late}) differs from each attempt with code, and may be another attempt's. "
        f"`attempts` in {FILE_NAME} can say which counts."
    )
    if alike or not is_current(kept.result, assignment):
        return with_code, [doubt]
    if policy.counts == "best":
        return scored, [doubt]
    is_later = kept.lateness.label and not any(x.lateness.label for x in handed_in)
    return [kept] if is_later else with_code, [doubt]


def is_current(result: Result, assignment: Assignment) -> bool:
    """Whether grading on this assignment would ask the same, for the same points."""
    graded = [(p.id, p.max_score, [c.id for c in p.checks]) for p in result.problems]
    assigned = [(p.id, p.max_score, [c.id for c in p.checks]) for p in assignment.problems]
    statuses = _statuses(result)
    return graded == assigned and all(statuses[name] == "passed" for name in _free(assignment))


def _fares_alike(kept: Result, new: Result, assignment: Assignment) -> bool:
    """That version skipped checks after a failure, and failed those that only repeat one."""
    before, after = (
        {(p.id, x.id): x for p in result.problems for x in p.checks} for result in (kept, new)
    )
    pairs = [(before[x], after[x]) for x in (before.keys() & after.keys()) - _free(assignment)]
    return all(
        (old.status == "passed") == (now.status == "passed" and not now.set_aside)
        for old, now in pairs
        if "skipped" not in (old.status, now.status)
    )


def _statuses(result: Result) -> dict[tuple[str, str], str]:
    return {(p.id, check.id): check.status for p in result.problems for check in p.checks}


def _free(assignment: Assignment) -> set[tuple[str, str]]:
    return {(p.id, check.id) for p in assignment.problems for check in p.checks if check.free}
