"""Compares scores with the model-labelled fair marks in tests/verify/marked, on one seed."""

import re
from collections import Counter

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import cached
from grader.sandbox.launcher import Sandbox
from grader.spec.loading import DATA, load_problem

LABEL = re.compile(r"# kind: (\w+); fair: ([\d.]+); mistakes:(.*)")
MOST_WHEN_FAULTY = 9.9


def outcomes(kind: str, fair: float, score: float, named: list[bool]) -> list[tuple[str, bool]]:
    """The aims that apply to one solution, and whether it meets each."""
    if kind == "correct":
        return [("correct ones lose nothing", score == 10)]
    if kind == "several":
        bugs = [("bugs are named, in solutions with two or three", x) for x in named]
        return [("faulty ones lose points", score <= MOST_WHEN_FAULTY), *bugs]
    found = [
        ("faulty ones lose points", score <= MOST_WHEN_FAULTY),
        ("are within 2 points", abs(score - fair) <= 2),
    ]
    if kind == "slip":
        found.append(("small slips score at least 5", score >= 5))
    if kind == "dodge":
        found.append(("dodges score at most 5", score <= 5))
    return found


def tally(sandbox: Sandbox) -> dict[str, tuple[int, int]]:
    """For each aim: how many meet it, and of how many."""
    counts = Counter[tuple[str, bool]]()
    for folder in sorted((DATA / "tests/verify/marked").iterdir()):
        suite = cached(load_problem(folder.name), 0, sandbox)
        for path in folder.glob("*.py"):
            [(kind, fair, mistakes)] = LABEL.findall(path.read_text("utf-8"))
            submission = Submission({suite.problem.file: path.read_bytes()})
            result = grade_problem(submission, suite, sandbox)
            named = [x in {check.mistake for check in result.checks} for x in mistakes.split()]
            counts.update(outcomes(kind, float(fair), result.score, named))
    aims = sorted({aim for aim, _ in counts})
    return {x: (counts[x, True], counts[x, True] + counts[x, False]) for x in aims}


if __name__ == "__main__":
    with Sandbox() as own:
        for aim, (met, count) in tally(own).items():
            print(f"{met} of {count} {aim}")
