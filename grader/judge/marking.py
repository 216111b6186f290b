"""How many points a finding leaves. docs/marking.md says the same in words."""

from grader.judge.causes import Finding
from grader.judge.results import CheckResult
from grader.spec.checks import Check
from grader.spec.problem import Problem

# With this share of its cases right, a check is not held to a mistake that was charged before.
ENOUGH_RIGHT = 0.5
# What a check can show when its cases had to be changed, to keep clear of a charged mistake.
HALF_PROVEN, MOSTLY_PROVEN = 0.5 * ENOUGH_RIGHT, 0.7 * ENOUGH_RIGHT
# With fewer, an answer that fits no known mistake is not near enough to build on.
NEARLY_RIGHT = 0.2
# A new mistake costs at least this share of the problem, or else its whole check.
LEAST_COST = 0.1
MOST_KEPT = 0.6
# If later checks lose this share of the problem through earlier faults, a person should look.
MUCH_HELD_UP = 0.25
# Shares of the problem: for each thing that was mended, and for all of them.
MENDING_COST, MOST_MENDING_COST = 0.1, 0.2


def is_near(finding: Finding) -> bool:
    is_named = finding.example is not None and finding.example.mistake is not None
    return finding.is_attempt and (is_named or finding.right >= NEARLY_RIGHT)


def points_for(finding: Finding, check: Check, problem: Problem) -> float:
    if finding.example is None:
        return check.points
    if finding.charged_in:
        return round(check.points * round(min(1, finding.right / ENOUGH_RIGHT), 1), 6)
    if not (problem.partial_credit and check.allows_partial_credit and is_near(finding)):
        return 0
    # A named mistake explains every wrong answer, so the rest of the work is right.
    kept = MOST_KEPT if finding.example.mistake else round(MOST_KEPT * finding.right, 1)
    most = check.points - LEAST_COST * problem.max_score
    return round(max(0, min(kept * check.points, most)), 6)


def lowered_to(checks: list[CheckResult], score: float, problem: Problem) -> None:
    """Takes from each check alike, so that a problem's score stays the sum of its checks'."""
    free = {check.id for check in problem.checks if check.free}
    earned = [check for check in checks if check.score and check.id not in free]
    before = sum(check.score for check in earned)
    after = max(0, score - problem.free_points)
    if after >= before:
        return
    for check in earned:
        check.score = round(check.score * after / before, 6)
    largest = max(earned, key=lambda check: check.score)
    largest.score = round(largest.score + after - sum(check.score for check in earned), 6)
