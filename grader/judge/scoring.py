"""Runs a problem's checks in order, and charges each cause once."""

import re
from dataclasses import dataclass, field
from typing import Any

from grader.intake.layout import Version
from grader.judge import doubts, marking
from grader.judge.causes import Charge, Finding
from grader.judge.failure import Counterexample, Trace, about_type, say_place
from grader.judge.operations.verdict import Limit
from grader.judge.programs import whole_program
from grader.judge.replaying import SHRINK_SECONDS
from grader.judge.results import CheckResult, Status, total
from grader.judge.suite import Suite
from grader.sandbox.session import Session
from grader.spec.checks import Check


def outcome_of(check: Check, status: Status, **details: Any) -> CheckResult:
    details.setdefault("score", check.points if status == "passed" else 0)
    facts = {"id": check.id, "title": check.title, "max_score": check.points}
    return CheckResult(**facts, status=status, hidden=check.hidden, **details)


def given_free(check: Check) -> CheckResult:
    return outcome_of(check, "passed", message="Everyone who handed in gets these points.")


def _in_running_order(checks: list[Check]) -> list[Check]:
    """Hidden checks go last where they can, so that a mistake is charged where it is shown."""
    awaited = {name for check in checks for name in check.needs + check.builds_on}
    return sorted(checks, key=lambda x: (x.runs_last, x.hidden and x.id not in awaited))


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
    findings: dict[str, Finding] = field(default_factory=dict)
    charges: list[Charge] = field(default_factory=list)
    # For each essential check or mistake that was met, the share of the points that it leaves.
    caps: list[float] = field(default_factory=list)

    def run(self) -> list[CheckResult]:
        checks = self.suite.problem.checks
        for check in _in_running_order(checks):
            self.results[check.id] = self._one(check)
        return [self.results[check.id] for check in checks]

    def points_held_up(self) -> float:
        """What checks lose through earlier faults, unless their author or a stub is the reason."""
        has_crashed = any(
            x.status == "error" and x.line and "NotImplementedError" not in x.actual
            for x in self.results.values()
        )
        lost = []
        for check in self.suite.problem.checks:
            result, names = self.results[check.id], self.suite.runners[check.id].names
            if not (result.same_as or result.status == "skipped") or names - self.session.defined:
                continue
            is_gated = result.status == "skipped" and check.needs
            if has_crashed or not (is_gated or any(map(self._is_unfinished, names))):
                lost.append(result.max_score - result.score)
        return total(lost)

    def _is_unfinished(self, name: str) -> bool:
        """Whether it has a stub for something that the spec asks for."""
        problem = self.suite.problem
        calls = [call for x in problem.interface.values() for call in x.calls.values()]
        words = re.findall(r"\w+", " ".join([problem.statement, *calls]))
        theirs = problem.names[name]
        return bool({theirs, "__init__", *words} & {*self.version.main.stubs_in(theirs)})

    def _one(self, check: Check) -> CheckResult:
        if check.free:
            return given_free(check)
        if reason := self._why_not_run(check):
            return outcome_of(check, "skipped", message=reason)
        runner = self.suite.runners[check.id]
        if missing := runner.names - self.session.defined:
            return self._missing(check, self.suite.problem.names[min(missing)])
        # A visible complaint must never lean on a hidden one.
        charges = [x for x in self.charges if check.hidden or not self.results[x.check].hidden]
        finding = self.findings[check.id] = runner.examine(self.session, charges)
        if finding.example is None:
            return outcome_of(check, "passed", measurements=finding.measurements)
        score = marking.points_for(finding, check, self.suite.problem)
        if finding.charged_in and finding.right >= marking.ENOUGH_RIGHT:
            message = (
                f"Set aside the cases that only repeat {self._name(finding.charged_in.check)}."
            )
            return outcome_of(check, "passed", message=message, set_aside=finding.set_aside)
        if finding.is_new:
            with self.session.extra_time(SHRINK_SECONDS):
                runner.illustrate(self.session, finding.example)
        result = self.failed(check, finding.example)
        result.score = score
        if finding.charged_in:
            result.same_as, result.set_aside = finding.charged_in.check, finding.set_aside
            result.steps = []
        else:
            charge = Charge(
                check.id, runner.names, finding.example, {finding.look}, finding.is_attempt
            )
            self.charges.append(charge)
            mistake = finding.example.mistake
            if caps := [x.essential for x in (check, mistake) if x and x.essential is not None]:
                self.caps.append(max(caps))
        return result

    def _name(self, check_id: str) -> str:
        result = self.results[check_id]
        return "a hidden check" if result.hidden else f'"{result.title}"'

    def _why_not_run(self, check: Check) -> str:
        for name in check.needs + check.builds_on:
            earlier, finding = (
                self.results[name],
                self.findings.get(name, Finding(is_attempt=False)),
            )
            if earlier.status == "skipped":
                return earlier.message
            if earlier.status != "passed" and name in check.needs:
                return f"Not run until {self._name(name)} passes."
            is_enough = finding.is_attempt if check.stands_alone else marking.is_near(finding)
            if earlier.status != "passed" and not is_enough:
                return f"Nothing can be judged until {self._name(name)} gets some answers right."
        runner = self.suite.runners[check.id]
        has_work = any(self.results[name].score for name in self.findings)
        if check.runs_last and check.points and self.findings and not has_work:
            return "Nothing can be judged until some other check gets its answers right."
        if runner.skips_stubs and runner.names and all(map(self._is_stub, runner.names)):
            names = " or ".join(self.suite.problem.names[name] for name in sorted(runner.names))
            return f"Nothing can be judged until {names} gets the plainest cases right."
        return ""

    def _is_stub(self, name: str) -> bool:
        """By the first check that used it."""
        uses = (x for id, x in self.findings.items() if name in self.suite.runners[id].names)
        return not next(uses, Finding()).is_attempt

    def _missing(self, check: Check, name: str) -> CheckResult:
        message = f"{self.version.main.path} does not define {name}."
        said = (x.id for x in self.results.values() if x.message == message and not x.hidden)
        own = self._doubts(f"{name} is missing, or has another name.")
        return outcome_of(check, "error", message=message, same_as=next(said, None), doubts=own)

    def _doubts(self, own: str) -> list[str]:
        return list(filter(None, [own, self.in_prose, *doubts.about_loading(self.session)]))

    def failed(self, check: Check, example: Counterexample) -> CheckResult:
        problem, failure, mistake = self.suite.problem, example.failure, example.mistake
        self.outcomes.append(failure.actual)
        place, ran = say_place(failure.actual), problem.in_their_words(example.ran)
        file, line = (failure.actual.file, failure.actual.line) if place else example.place
        trace = example.trace
        if trace is None or file not in ("", trace.file):
            trace = Trace(file, [], 0)
        actual = example.actual + (f" ({place})" if place else "")
        own_doubt = doubts.about_outcome(failure.actual)
        if isinstance(failure.expected, Limit):
            own_doubt = doubts.about_printing(self.session.program.texts.get(trace.file, ""), trace)
        # A hint is about the logic, which may be right when time or a type is the cause.
        hint = about_type(failure.expected, failure.actual) or check.hint.strip()
        return outcome_of(
            check,
            failure.status,
            message=f"Ran {ran}. Expected: {example.expected}. Instead {actual}.",
            mistake=mistake.id if mistake else None,
            counterexample=whole_program(
                example.body, failure, problem, self.version, self.session, check.seconds
            ),
            ran=ran,
            expected=example.expected,
            actual=actual,
            explanation=mistake.explain.strip() if mistake else "",
            hint="" if failure.is_runaway and not mistake else hint,
            file=trace.file,
            line=line,
            blamed=problem.in_their_names(example.blamed) if trace.lines else "",
            lines_run=trace.lines,
            last_line=trace.last,
            steps=example.steps,
            picture=example.picture,
            measurements=example.measurements,
            histogram=example.histogram,
            doubts=self._doubts(own_doubt),
        )
