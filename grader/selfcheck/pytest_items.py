"""An assignment as pytest sees it: a test for each check."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import pytest

from grader.cases.seeds import DEFAULT_SEED
from grader.errors import GraderFault, InputError
from grader.intake.files import read_path
from grader.judge.results import MENDED, ProblemResult
from grader.report.feedback import defuse, explain, score
from grader.sandbox.launcher import Sandbox
from grader.selfcheck import checking
from grader.spec.assignment import Assignment, load_assignment
from grader.spec.checks import Check


class Scores:
    """Adds the score to pytest's summary."""

    def __init__(self) -> None:
        self.by_problem: dict[str, tuple[float, float]] = {}

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        for name, value in report.user_properties:
            if name == "hashgrade" and isinstance(value, tuple | list):
                self.by_problem[value[0]] = value[1], value[2]

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        if self.by_problem:
            terminalreporter.section("hashgrade")
            for name, points in self.by_problem.items():
                terminalreporter.line(f"{name}: {score(*points)}")
            terminalreporter.line(
                f"Total: {score(*map(sum, zip(*self.by_problem.values(), strict=True)))}"
            )


class AssignmentFile(pytest.File):
    def collect(self) -> Iterator[pytest.Collector]:
        if not self.config.pluginmanager.has_plugin("hashgrade-scores"):
            self.config.pluginmanager.register(Scores(), "hashgrade-scores")
        try:
            assignment = load_assignment(self.path)
        except InputError as error:
            raise self.CollectError(str(error)) from None
        for problem in assignment.problems:
            alone = assignment.with_problems([problem])
            yield ProblemTests.from_parent(self, name=problem.id, assignment=alone)


class ProblemTests(pytest.Collector):
    def __init__(self, *, assignment: Assignment, **node: Any) -> None:
        super().__init__(**node)
        self.assignment = assignment

    def collect(self) -> Iterator[pytest.Item]:
        for check in self.assignment.problems[0].checks:
            yield CheckTest.from_parent(self, name=check.id, check=check)

    @cached_property
    def result(self) -> ProblemResult:
        """The whole problem is graded at once, so that a test agrees with `hashgrade check`."""
        try:
            with Sandbox() as sandbox:
                graded = checking.check(
                    "", read_path(self.path.parent), self.assignment, DEFAULT_SEED, sandbox
                )
        except (InputError, GraderFault) as error:
            pytest.exit(f"hashgrade: {error}", 2 if isinstance(error, InputError) else 3)
        return graded.problems[0]


class CheckTest(pytest.Item):
    def __init__(self, *, check: Check, **node: Any) -> None:
        super().__init__(**node)
        self.check = check

    def runtest(self) -> None:
        assert isinstance(self.parent, ProblemTests)
        problem = self.parent.result
        self.user_properties.append(("hashgrade", (problem.id, problem.score, problem.max_score)))
        check = next(check for check in problem.checks if check.id == self.check.id)
        if problem.checks[-1].id == MENDED and check is problem.checks[0]:
            check = problem.checks[-1]
        selected = {item.name for item in self.session.items if item.parent is self.parent}
        is_repeat = check.same_as in selected
        if check.status == "skipped" or (problem.obstacle and is_repeat):
            pytest.skip(defuse(check.message))
        if is_repeat:
            pytest.fail(
                defuse(f"{check.message}\nThe cause looks the same as for {check.same_as}."),
                pytrace=False,
            )
        if check.is_failure:
            notes = "".join(f"\n  Note: {note}" for note in problem.remarks)
            pytest.fail(f"{check.title}\n{explain(check, problem)}{defuse(notes)}", pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, f"{self.parent.name if self.parent else ''}: {self.name}"
