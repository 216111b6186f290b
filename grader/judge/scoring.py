"""Runs a problem's checks in order: prerequisites, points, and one complaint for each cause."""

from dataclasses import dataclass, field
from typing import Any

from grader.intake.layout import Version
from grader.judge import doubts
from grader.judge.failure import Counterexample, say_place
from grader.judge.programs import whole_program
from grader.judge.results import CheckResult, Status
from grader.judge.suite import Suite
from grader.sandbox.session import Session
from grader.snippets import names_in
from grader.spec.checks import Check


def outcome_of(check: Check, status: Status, **details: Any) -> CheckResult:
    return CheckResult(
        id=check.id,
        title=check.title,
        status=status,
        score=check.points if status == "passed" else 0,
        max_score=check.points,
        hidden=check.hidden,
        **details,
    )


def given_free(check: Check) -> CheckResult:
    return outcome_of(check, "passed", message="Everyone who handed in gets these points.")


@dataclass
class CheckRun:
    suite: Suite
    version: Version
    session: Session
    # Points at an answer in a cell that is not run, if there is one.
    in_prose: str
    # What each failing call gave.
    outcomes: list[object] = field(default_factory=list)
    results: dict[str, CheckResult] = field(default_factory=dict)
    # For each complaint so far, the check that holds it.
    complaints: dict[object, str] = field(default_factory=dict)

    def run(self) -> list[CheckResult]:
        for check in self.suite.problem.checks:
            self.results[check.id] = self._one(check)
        return list(self.results.values())

    def _one(self, check: Check) -> CheckResult:
        if check.free:
            return given_free(check)
        for need in map(self.results.__getitem__, check.needs):
            if need.status == "skipped":
                return outcome_of(check, "skipped", message=need.message)
            if need.status != "passed":
                name = "a hidden check" if need.hidden else f'"{need.title}"'
                return outcome_of(check, "skipped", message=f"Not run until {name} passes.")
        runner = self.suite.runners[check.id]
        if missing := runner.names - self.session.defined:
            name = self.suite.problem.names[min(missing)]
            message = f"{self.version.main.path} does not define {name}."
            return outcome_of(
                check,
                "error",
                message=message,
                same_as=self._repeats(check, [message]),
                doubts=self._doubts(f"{name} is missing, or has another name."),
            )
        verdict = runner.examine(self.session)
        if not isinstance(verdict, Counterexample):
            return outcome_of(check, "passed", measurements=verdict)
        return self.failed(check, verdict)

    def _doubts(self, own: str) -> list[str]:
        return list(filter(None, [own, self.in_prose, *doubts.about_loading(self.session)]))

    def failed(self, check: Check, example: Counterexample) -> CheckResult:
        problem, failure = self.suite.problem, example.failure
        self.outcomes.append(failure.actual)
        place = say_place(failure.actual)
        actual = example.actual + (f" ({place})" if place else "")
        program = whole_program(example.body, failure, problem, self.version, self.session)
        used = names_in(example.body) & problem.names.keys()
        mistake = example.mistake.id if example.mistake else None
        signs: list[Any] = [mistake, program, place and (place, failure.symptom)]
        # Once a function has been shown to be wrong, an example or a count adds nothing new.
        subjects = [("subject", name) for name in sorted(used)]
        if self.suite.runners[check.id].only_confirms and not mistake:
            signs += subjects
        same_as = self._repeats(check, signs)
        self._repeats(check, list(subjects))
        return outcome_of(
            check,
            failure.status,
            message=f"Ran {example.ran}. Expected: {example.expected}. Instead {actual}.",
            mistake=mistake,
            counterexample=program,
            same_as=same_as,
            ran=example.ran,
            expected=example.expected,
            actual=actual,
            explanation=example.mistake.explain.strip() if example.mistake else "",
            hint=check.hint.strip(),
            file=failure.actual.file if place else "",
            line=failure.actual.line if place else 0,
            picture=example.picture,
            measurements=example.measurements,
            histogram=example.histogram,
            doubts=self._doubts(doubts.about_outcome(failure.actual)),
        )

    def _repeats(self, check: Check, signs: list[Any]) -> str | None:
        """The earlier check that already showed one of these signs, if any."""
        earlier = next((self.complaints[sign] for sign in signs if sign in self.complaints), None)
        # A visible complaint must never lean on a hidden one.
        for sign in filter(None, [] if check.hidden else signs):
            self.complaints.setdefault(sign, earlier or check.id)
        return earlier
