"""The checks on functions, from their stored cases to a counterexample."""

import textwrap
from abc import abstractmethod
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from grader.cases.seeds import derive
from grader.judge import diagnosis
from grader.judge.failure import Counterexample, Failure
from grader.judge.functions.claims import Claim, from_examples
from grader.judge.functions.simpler_values import simpler
from grader.judge.replaying import Replayer
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import outcome
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop, pack
from grader.snippets import as_function, evaluate, split
from grader.spec.checks import Examples, Generated, Growth, Property, Refusal
from grader.spec.problem import Problem

# "Linear": this many times the input takes at most twice as many times the work.
GROWTH = 8


class CallRunner(Replayer[Claim]):
    driver = "script"

    @abstractmethod
    def claims(self, cases: list[Any]) -> list[Claim]: ...

    def prepare(self, cases: list[Any]) -> None:
        self.cases = self.claims(cases)
        for claim in self.cases:
            pack([claim.arguments, repr(claim.expected)])
        for script, inputs in {claim.run: claim.values for claim in self.cases}.items():
            self.uses(script, inputs)

    def payload(self, case: Claim) -> Any:
        return as_function(case.run, case.arguments), case.arguments, None

    def judge(self, case: Claim, reply: bytes) -> Failure | None:
        try:
            return case.judge(outcome(reply))
        except NameError as error:
            raise self.problem.fault_in(self.check, error) from None

    def stopped(self, case: Claim, stop: Stop) -> Failure:
        return Failure(case.expected, stop)

    def is_drawn(self, case: Claim) -> bool:
        return not case.fixed

    def report(self, session: Session, cases: list[Claim], failure: Failure) -> Counterexample:
        *earlier, claim = cases
        example = Counterexample(failure, claim.say_ran(), *claim.in_words(failure.actual))
        example.body = "\n".join([*(case.program() for case in earlier), claim.program(failure)])
        if self.diagnoser.mistakes:
            tools = {"attempt": diagnosis.prober(session), "several": bool(earlier)}
            failures, passes = [claim.values | failure.facts() | tools], list[diagnosis.Facts]()
            # A mistake is named only if it explains the other cases too.
            for case, answer in [] if isinstance(failure.actual, Stop) else self._survey(session):
                facts = case.values | Failure(case.expected, answer).facts() | tools
                (failures if case.judge(answer) else passes).append(facts)
            example.mistake = self.diagnoser.name(failures, passes)
        return example

    def _survey(self, session: Session) -> list[tuple[Claim, Any]]:
        seen = []
        packed = request(self.driver, None, [self.payload(case) for case in self.cases])
        with suppress(Stop):
            for reply in session.run(packed, len(self.cases), self.check.seconds):
                seen.append(outcome(reply))
        return list(zip(self.cases, seen, strict=False))


class ExamplesRunner(CallRunner):
    check: Examples
    only_confirms = True

    def claims(self, cases: list[Any]) -> list[Claim]:
        return from_examples(self.check.examples)


class GeneratedRunner(CallRunner):
    check: Generated

    @classmethod
    def draw(cls, problem: Problem, check: Generated, seed: int, sandbox: Sandbox) -> list[Any]:
        from grader.cases import inputs

        return inputs.draw(check, derive(seed, problem.id, check.id))

    @abstractmethod
    def with_verdict(self, claim: Claim) -> Claim: ...

    def claim(self, inputs: dict[str, str], fixed: bool = False) -> Claim:
        return self.with_verdict(Claim(self.check.run, inputs, self.check.setup, fixed=fixed))

    def claims(self, cases: list[Any]) -> list[Claim]:
        return [self.claim(**case) for case in cases]

    def smaller(self, case: Claim) -> Iterator[Claim]:
        if case.fixed:
            return
        values = {name: evaluate(source, {}) for name, source in case.inputs.items()}
        for name, domain in self.check.given.items():
            for value in simpler(domain, values[name]):
                try:
                    if self.check.where and not evaluate(self.check.where, values | {name: value}):
                        continue
                    claim = self.claim(case.inputs | {name: repr(value)})
                    repr(claim.expected)
                except Exception:  # the spec has no answer here, so it is no counterexample
                    continue
                yield claim


class PropertyRunner(GeneratedRunner):
    check: Property

    def with_verdict(self, claim: Claim) -> Claim:
        x = self.check
        return replace(claim, expect=x.expect, holds=x.holds, says=x.says, instead=x.instead)


class RefusalRunner(GeneratedRunner):
    check: Refusal

    def with_verdict(self, claim: Claim) -> Claim:
        is_valid = self.check.unless and evaluate(self.check.unless, claim.values)
        return claim if is_valid else replace(claim, raises=self.check.raises)


class GrowthRunner(GeneratedRunner):
    check: Growth

    def with_verdict(self, claim: Claim) -> Claim:
        statements, work = split(claim.run)
        body = textwrap.indent(f"{statements}\nreturn {work}".strip(), "    ")
        small, large = self.check.size, GROWTH * self.check.size
        return replace(
            claim,
            run=f"def work(size):\n{body}\n[work({small}), work({large})]",
            ran=f"the program below, counting the work at size {small} and {large}",
            instead="the work went from {result[0]} to {result[1]}",
            holds=f"result[1] <= {2 * GROWTH} * max(result[0], {small})",
            says=f"{GROWTH} times the input takes at most {2 * GROWTH} times the counted work",
        )
