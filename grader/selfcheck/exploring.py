"""`check --explore`: new sequences, drawn and shrunk live. It changes no score."""

import time
from collections.abc import Iterator
from dataclasses import dataclass, field

from grader.cases.seeds import secret_seed
from grader.intake.layout import Version
from grader.intake.submission import Submission
from grader.intake.versions import find
from grader.judge.exam import Exam
from grader.judge.grading import loaded_again
from grader.judge.results import ProblemResult, Result
from grader.judge.scoring import CheckRun
from grader.judge.suite import Suite
from grader.sandbox.launcher import Sandbox
from grader.spec.checks import Check


@dataclass
class Exploration:
    sequences: int = 0
    # Each holds the one check that failed. A problem is left alone after that.
    faults: dict[str, ProblemResult] = field(default_factory=dict)


def explore(
    submission: Submission, exam: Exam, result: Result, seconds: float, sandbox: Sandbox
) -> Exploration:
    """Takes turns among the checks that have passed: the others have a counterexample already."""
    found, deadline = Exploration(), time.monotonic() + seconds
    waiting = list(_passed_checks(submission, exam, result))
    while waiting and time.monotonic() < deadline:
        suite, version, graded, check = turn = waiting.pop(0)
        if graded.id in found.faults:
            continue
        with loaded_again(submission, version, suite.problem, graded, sandbox) as session:
            count, example = suite.runners[check.id].explore(
                session, sandbox, secret_seed(), deadline
            )
        found.sequences += count
        if example:
            failed = CheckRun(suite, version, session, "").failed(check, example)
            found.faults[graded.id] = graded.model_copy(update={"checks": [failed]})
        elif count:
            waiting.append(turn)
    return found


def _passed_checks(
    submission: Submission, exam: Exam, result: Result
) -> Iterator[tuple[Suite, Version, ProblemResult, Check]]:
    for suite, graded in zip(exam.suites, result.problems, strict=True):
        versions = find(submission, suite.problem, exam.modules).versions
        version = next((x for x in versions if x.main.path == graded.file), None)
        for check, outcome in zip(suite.problem.checks, graded.checks, strict=False):
            if version and outcome.status == "passed" and not (check.free or outcome.set_aside):
                yield suite, version, graded, check
