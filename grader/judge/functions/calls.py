"""The checks on functions, from their stored cases to a counterexample."""

import textwrap
from abc import abstractmethod
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from grader.cases.seeds import derive
from grader.judge import diagnosis
from grader.judge.causes import Charge
from grader.judge.failure import Counterexample, Failure, varies
from grader.judge.following import FollowThrough
from grader.judge.functions.claims import Claim, from_examples
from grader.judge.functions.simpler_values import simpler
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import Opaque, Raised, outcome
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop, pack
from grader.snippets import as_function, evaluate, names_in, split
from grader.spec.checks import Examples, Generated, Growth, Property, Refusal
from grader.spec.problem import Problem

# "Linear": this many times the input takes at most twice as many times the work.
GROWTH = 8
# With fewer cases, equal answers are no sign of a stub.
FEWEST_TO_VARY = 8
IS_CALLED = """\
import sys
called = set()
sys.setprofile(lambda frame, *_: called.add(frame.f_code))
with suppress(Exception):
{}
sys.setprofile(None)
{}.__code__ in called"""


class CallRunner(FollowThrough[Claim]):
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

    def repeats(self, session: Session, case: Claim, failure: Failure, charge: Charge) -> bool:
        mistake = charge.example.mistake
        if mistake and charge.names == self.names and not self.diagnoser.has(mistake):
            facts = case.values | failure.facts() | {"attempt": diagnosis.prober(session)}
            if diagnosis.also_fits(mistake, facts):
                return True
        return super().repeats(session, case, failure, charge)

    def follows_from(self, session: Session, example: Counterexample, charge: Charge) -> bool:
        """It does if it fits no other mistake, and runs a function that is known to err."""
        claim: Claim = example.case
        own, charged = example.mistake, charge.example.mistake
        is_another = own and not (charged and charged.id == own.id)
        if is_another or charge.names & names_in(claim.run) or len(charge.names) != 1:
            return False
        if example.failure.symptom == "accepted" and charge.example.failure.symptom != "accepted":
            return False  # a wrong value does not explain a missing refusal
        script = IS_CALLED.format(textwrap.indent(claim.run, "    "), *charge.names)
        return diagnosis.prober(session, claim.arguments)(script) is True

    def is_attempt(self, session: Session) -> bool:
        seen = self._survey(session)
        answers = [repr(answer) for _, answer in seen if not isinstance(answer, Raised | Opaque)]
        if len(self.cases) < FEWEST_TO_VARY or not varies(answers):
            return varies(answers)
        most_alike = max(Counter(answers).values(), default=0)
        return len(answers) >= len(seen) / 3 and most_alike < 0.9 * len(answers)

    def report(self, session: Session, cases: list[Claim], failure: Failure) -> Counterexample:
        *earlier, claim = cases
        example = Counterexample(
            failure, claim.say_ran(), *claim.in_words(failure.actual), case=claim
        )
        example.body = "\n".join([*(case.program() for case in earlier), claim.program(failure)])
        if self.diagnoser.mistakes:
            tools = {"attempt": diagnosis.prober(session), "several": bool(earlier)}
            failures, passes = [claim.values | failure.facts() | tools], list[diagnosis.Facts]()
            # A mistake is named only if it explains the other cases too.
            for case, answer in [] if isinstance(failure.actual, Stop) else self._survey(session):
                facts = case.values | Failure(case.expected, answer).facts() | tools
                (failures if case.judge(answer) else passes).append(facts)
            alike = [facts for facts in failures if facts["symptom"] == failure.symptom]
            example.mistake = self.diagnoser.name(failures, passes)
            if not example.mistake and len(alike) < len(failures):  # the rest may be a second bug
                example.mistake = self.diagnoser.name(alike, passes)
        answer = failure.actual
        if isinstance(answer, float) and answer.is_integer() and not claim.judge(int(answer)):
            example.failure = Failure(int(answer), answer)  # only its type is wrong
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

    def claims(self, cases: list[Any]) -> list[Claim]:
        self.skips_stubs = self.problem.partial_credit
        return from_examples(self.check.examples)

    def repeats(self, session: Session, case: Claim, failure: Failure, charge: Charge) -> bool:
        """An example is one more input of a function that has been charged for such a failure."""
        is_alike = self.look_of(case, failure) == self.look_of(case, charge.example.failure)
        if isinstance(failure.actual, Raised) and not failure.actual.file:
            # The example itself could not use the answer, as in round(None).
            is_alike = is_alike or charge.example.failure.symptom == "wrong"
        return is_alike and bool(names_in(case.run) & charge.names)

    def is_attempt(self, session: Session) -> bool:
        return True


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
