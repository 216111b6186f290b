"""A check on operation sequences, from its stored cases to a counterexample."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from grader.judge.causes import Charge
from grader.judge.diagnosis import prober
from grader.judge.failure import Counterexample, Failure, contrast, show
from grader.judge.following import FollowThrough
from grader.judge.operations import cause, patterns, stepping, verdict
from grader.judge.operations.pictures import picture
from grader.judge.operations.printing import Writer
from grader.judge.operations.simpler_scenarios import simpler
from grader.models.evidence import Evidence
from grader.models.experiments import Experiments, Inconclusive, do, find, insert, whole
from grader.models.objects import settled
from grader.models.operations import LOOKUPS, SUMMARIES
from grader.models.scenario import Scenario
from grader.sandbox.launcher import Sandbox
from grader.sandbox.observations import parse
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop
from grader.spec.class_checks import Operations
from grader.spec.problem import Mistake, Problem

# Up to this many steps after the constructor, show the wrong answer itself, not its cause.
SHORT_ENOUGH = 5
# Longer than the stored sequences, which every submission has to wait for.
EXPLORED_STEPS = 60
UNITS = {
    "comparisons": "key comparisons",
    "hash_calls": "hash calls",
    "steps": "lines of your code",
}


class SequenceRunner(FollowThrough[Scenario]):
    check: Operations
    driver = "operations"
    skips_stubs = True

    @classmethod
    def draw(cls, problem: Problem, check: Operations, seed: int, sandbox: Sandbox) -> list[Any]:
        from grader.cases import scenarios

        return [scenario.to_data() for scenario in scenarios.draw(problem, check, seed)]

    def prepare(self, cases: list[Any]) -> None:
        self.interface = interface = self.problem.interface_of(self.check)
        try:
            self.uses(interface.scripts["new"], interface.arguments)
            for operation in self.check.operations:
                self.uses(interface.scripts[operation], ["t", "key", "value", "capacity"])
                if interface.model_type.lacks(operation):
                    raise ValueError(f"the model `{interface.model}` has no `{operation}`")
        except ValueError as error:
            raise self.problem.fault_in(interface, error) from None
        self.shared = verdict.for_worker(interface)
        self.cases = [Scenario.from_data(case) for case in cases]

    def explore(
        self, session: Session, sandbox: Sandbox, seed: int, deadline: float
    ) -> tuple[int, Counterexample | None]:
        from grader.cases import machine, random_scenarios, scenarios

        aims = [
            x for x in scenarios.aims_of(self.problem, self.check) if x[0] in random_scenarios.AIMS
        ]

        def cases_of(run: machine.Run) -> list[Scenario]:
            return [scenarios.drawn(run, aim, new, self.check) for aim, new in aims]

        subject = random_scenarios.subject_of(self.interface, self.check.operations)
        subject = subject._replace(steps=EXPLORED_STEPS)
        return self.search(session, subject, cases_of, seed, deadline) if aims else (0, None)

    def is_drawn(self, case: Scenario) -> bool:
        return case.drawn

    def look_of(self, case: Scenario, failure: Failure) -> object:
        steps = case.steps[cause.culprit(case, failure.step)], case.steps[failure.step]
        return super().look_of(case, failure), *(step.operation for step in steps)

    def repeats(self, session: Session, case: Scenario, failure: Failure, charge: Charge) -> bool:
        if not (charge.names & self.names and self.look_of(case, failure) in charge.looks):
            return False
        return patterns.may_show(self.interface, self.cut(case, failure), charge.example)

    def follows_from(self, session: Session, example: Counterexample, charge: Charge) -> bool:
        """It does if the charged mistake fits it too, or already shows just before it."""
        if not (charge.names & self.names and example.case):
            return False
        if self._fits(session, example, charge):
            return True
        if any(present is not False for _, present in charge.example.unusable):
            return False  # any question would fail
        for scenario in cause.with_earlier_questions(self.interface, example.case):
            sign = self.failure_on(session, scenario)
            if sign and cause.is_wrong_answer(self.interface, sign):
                earlier = self.report(session, [self.cut(scenario, sign)], sign)
                can_be_told = earlier.mistake or not charge.example.mistake
                is_the_same = can_be_told and charge.explains(earlier, self.names)
                if is_the_same or self._fits(session, earlier, charge):
                    return True
        return False

    def _fits(self, session: Session, example: Counterexample, charge: Charge) -> bool:
        if not (charged := charge.example.mistake):
            return False
        fitting, _ = self._diagnose(session, example.case, example.failure, False, only=charged.id)
        return fitting is not None and not fitting.needs

    def around(self, charges: list[Charge]) -> tuple[list[Scenario], Charge | None, float]:
        own = [charge for charge in charges if charge.names & self.names]
        return patterns.around(self.interface, self.cases, self.check, own)

    def is_attempt(self, session: Session) -> bool:
        """Whether a key that goes in can be seen again, in any way."""
        table = self.experiments(session)
        for operation in ["find", *filter(self.interface.offers, SUMMARIES)]:
            with suppress(Inconclusive):
                key = table.key()
                way = find(key) if operation == "find" else whole(operation)
                is_changed = table.answer(way) != table.answer(insert(key), way)
                if is_changed and table.works(insert(key), way):
                    return True
        return False

    def shows_work(self, case: Scenario) -> bool:
        return patterns.shows_work(self.interface, case)

    def payload(self, case: Scenario) -> Any:
        return case.to_data()

    def judge(self, case: Scenario, reply: bytes) -> Failure | None:
        return verdict.judge(self.interface, case, parse(reply))

    def stopped(self, case: Scenario, stop: Stop) -> Failure:
        return verdict.stopped(self.interface, case, stop)

    def smaller(self, case: Scenario) -> Iterator[Scenario]:
        return (x for x in simpler(self.interface, case) if settled(self.interface, x) == x)

    def cut(self, case: Scenario, failure: Failure) -> Scenario:
        return case.with_steps(case.steps[: failure.step + 1])

    def length(self, case: Scenario) -> int:
        walking = self.interface.model_type.hidden_work(len(case.codes))
        return len(case.steps) + case.capacities[0] // 8 + walking

    def most_steps(self, case: Scenario) -> int:
        return 3000 + 200 * min(max(case.capacities[0], len(case.codes)), 2500)

    def observe(self, session: Session, scenario: Scenario) -> list[Any] | None:
        """What each step gives."""
        packed = request(self.driver, self.shared, [self.payload(scenario)])
        try:
            [reply] = session.run(packed, 1, self.check.seconds)
            seen = parse(reply)
        except Stop:
            return None
        return seen if isinstance(seen, list) and len(seen) == len(scenario.steps) else None

    def failure_on(self, session: Session, scenario: Scenario) -> Failure | None:
        found = self.run(session, [scenario], traced=session.hangs > 0)
        return found[1] if found else None

    def report(self, session: Session, cases: list[Scenario], failure: Failure) -> Counterexample:
        *earlier, shown = cases
        interface, first = self.interface, (shown, failure)
        if not (earlier or any(step.which for step in shown.steps)):  # state may be shared
            first = cause.root_cause(interface, shown, failure, partial(self.failure_on, session))
        mistake, seen = self._diagnose(session, *first, follows_others=bool(earlier))
        is_an_answer = shown.steps[failure.step].operation != "view"
        if mistake and mistake.id in interface.model_type.only_in_view and is_an_answer:
            first = shown, failure
            mistake, seen = self._diagnose(session, *first, follows_others=bool(earlier))
        if SHORT_ENOUGH < len(shown.steps) - 1 > len(first[0].steps) - 1:
            shown, failure = first
        writer = Writer(interface, shown)
        body = [line for case in earlier for line in Writer(interface, case).lines(case.steps)]
        example = Counterexample(failure, *self._in_words(writer, failure), mistake=mistake)
        if not earlier:
            example.case, example.cause = shown, first
            example.pattern = patterns.pattern_of(cases[-1], seen)
            example.unusable = self._unusable(session, seen, first[1], mistake)
        example.body = "\n".join([*body, writer.failing(failure)])
        if not earlier:
            example.picture = picture(
                interface, shown, failure, lambda x: (self.observe(session, x) or [None])[-1]
            )
        return example

    def _unusable(
        self, session: Session, seen: Evidence[Any], failure: Failure, mistake: Mistake | None
    ) -> list[tuple[str, bool | None]]:
        if not (use := patterns.unusable(seen, mistake)):
            return []
        operation, present = use
        with suppress(Inconclusive):
            if present is False and self._spoils_hits(session, operation, failure, mistake):
                return [use, (operation, True)]
        return [use]

    def _spoils_hits(
        self, session: Session, operation: str, miss: Failure, mistake: Mistake | None
    ) -> bool:
        """Whether what is wrong with the answer for a missing key spoils that for a stored one."""
        table = self.experiments(session)
        key = table.key()
        asked = do(operation, key)
        scenario = table.scenario([insert(key), asked])
        if not (hit := self.failure_on(session, scenario)):
            # A yes proves nothing if an empty object gives it too.
            return operation in LOOKUPS and table.answer(asked) == table.answer(insert(key), asked)
        other, seen = self._diagnose(session, scenario, hit, follows_others=False)
        is_another = mistake and other and other.id != mistake.id and not hit.is_like(miss)
        return not is_another and patterns.unusable(seen, other) == (operation, True)

    def illustrate(self, session: Session, example: Counterexample) -> None:
        if example.cause:
            stepping.illustrate(session, self.interface, self.shared, example, *example.cause)

    def _diagnose(
        self,
        session: Session,
        scenario: Scenario,
        failure: Failure,
        follows_others: bool,
        only: str = "",
    ) -> tuple[Mistake | None, Evidence[Any]]:
        seen, table = (
            cause.evidence_of(self.interface, scenario, failure),
            self.experiments(session),
        )
        if only and scenario.own_hash:  # an odd key may be there just because it collides
            seen.traits -= {"falsy_key", "marker"}
        if only:
            seen.extras = frozenset()
        if follows_others:
            seen.traits |= {"several"}
        built_in = self.interface.model_type.mistakes
        mistake = self.diagnoser.name(
            [cause.facts_of(scenario, seen, table)],
            built_in_fits=lambda name: name not in built_in or built_in[name].explains(seen, table),
            only=only,
        )
        return mistake, seen

    def experiments(self, session: Session) -> Experiments:
        return Experiments(
            self.interface,
            None if self.interface.takes_hash else self.problem.course_hash(self.interface),
            goes_wrong=lambda x: self.failure_on(session, x) is not None,
            observe=partial(self.observe, session),
            attempt=prober(session),
        )

    def _in_words(self, writer: Writer, failure: Failure) -> tuple[str, str, str]:
        steps, interface = writer.scenario.steps, self.interface
        step, blamed = steps[failure.step], steps[cause.culprit(writer.scenario, failure.step)]
        ran = writer.call(step)
        if blamed is not step and blamed.operation != "new":
            ran += f" after {writer.call(blamed)}"
        if isinstance(failure.expected, verdict.Limit):
            unit = UNITS[failure.expected.measure]
            return (
                ran,
                f"it takes at most {failure.expected.most} {unit}",
                f"it took {failure.actual}",
            )
        expected, actual = failure.expected, failure.actual
        if step.operation == "probe_order" and isinstance(actual, list):
            ran = interface.search(repr(step.key))
            return ran, expected.says, f"it met {show(actual)}"
        if step.operation in ("view", "items"):
            expected, actual = _with_tuples(expected), _with_tuples(actual)
        return ran, *contrast(expected, actual)


def _with_tuples(view: Any, is_inner: bool = False) -> Any:
    """Pairs travel as lists, but the statement, and so the student, writes them as tuples."""
    if not isinstance(view, list):
        return view
    if is_inner and len(view) == 2 and not isinstance(view[0], list):
        return tuple(view)
    return [_with_tuples(item, True) for item in view]
