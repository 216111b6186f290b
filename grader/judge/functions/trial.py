"""A check on functions, from its stored cases to a finding."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from grader.judge import diagnosis
from grader.judge.failure import Failure, Finding
from grader.judge.functions import claims
from grader.judge.functions.claims import Claim
from grader.judge.functions.simplify import simpler
from grader.judge.scope import require_known_names
from grader.judge.trial import Trial
from grader.sandbox.observations import outcome
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop, pack
from grader.spec.checks import Compare, Examples, Generated, Scripted
from grader.spec.problem import Problem
from grader.spec.snippets import as_function, evaluate


class FunctionTrial(Trial[Claim]):
    driver = "script"

    def __init__(self, problem: Problem, check: Scripted, cases: list[Any]) -> None:
        self.problem, self.check, self.seconds = problem, check, check.seconds
        try:
            if isinstance(check, Examples | Compare):
                self.cases = claims.from_examples(getattr(check, "examples", cases))
            else:
                self.cases = [claims.from_inputs(check, **case) for case in cases]
            for claim in self.cases:
                pack([claim.arguments, repr(claim.expected)])
            for script, inputs in {claim.run: claim.values for claim in self.cases}.items():
                require_known_names(problem, script, inputs)
        except Exception as error:  # the spec's own Python may raise anything
            raise problem.fault_in(check, error) from None

    def payload(self, case: Claim) -> Any:
        return as_function(case.run, case.arguments), case.arguments, None

    def judge(self, case: Claim, reply: bytes) -> Failure | None:
        try:
            return case.judge(outcome(reply))
        except NameError as error:
            raise self.problem.fault_in(self.check, error) from None

    def stopped(self, case: Claim, stop: Stop) -> Failure:
        return Failure(case.expected, stop)

    def smaller(self, case: Claim) -> Iterator[Claim]:
        check = self.check
        if case.fixed or not isinstance(check, Generated):
            return
        values = {name: evaluate(source, {}) for name, source in case.inputs.items()}
        for name, domain in check.given.items():
            for value in simpler(domain, values[name]):
                try:
                    if check.where and not evaluate(check.where, values | {name: value}):
                        continue
                    claim = claims.from_inputs(check, case.inputs | {name: repr(value)})
                    repr(claim.expected)
                except Exception:  # the spec has no answer here, so it is no counterexample
                    continue
                yield claim

    def report(self, session: Session, cases: list[Claim], failure: Failure) -> Finding:
        *earlier, claim = cases
        finding = Finding(failure, claim.say_ran(), *claim.in_words(failure.actual))
        finding.body = "\n".join([*(case.program() for case in earlier), claim.program(failure)])
        if diagnosis.candidates(self.problem, self.check):
            tools = {"attempt": diagnosis.prober(session), "several": bool(earlier)}
            failures, passes = [claim.values | failure.facts() | tools], list[diagnosis.Facts]()
            # A mistake is named only if it explains the other cases too.
            for case, answer in [] if isinstance(failure.actual, Stop) else self._survey(session):
                facts = case.values | Failure(case.expected, answer).facts() | tools
                (failures if case.judge(answer) else passes).append(facts)
            finding.mistake = diagnosis.diagnose(self.problem, self.check, failures, passes)
        return finding

    def _survey(self, session: Session) -> list[tuple[Claim, Any]]:
        seen = []
        packed = request(self.driver, None, [self.payload(case) for case in self.cases])
        with suppress(Stop):
            for reply in session.run(packed, len(self.cases), self.seconds):
                seen.append(outcome(reply))
        return list(zip(self.cases, seen, strict=False))
