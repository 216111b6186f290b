"""A check on operation sequences, from its stored cases to a finding."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from grader.judge.diagnosis import diagnose
from grader.judge.failure import Failure, Finding, contrast
from grader.judge.operations import evidence, replay
from grader.judge.operations.program import Writer
from grader.judge.operations.simplify import simpler
from grader.judge.scope import require_known_names
from grader.judge.trial import Trial
from grader.models.objects import settled
from grader.models.scenario import Scenario
from grader.sandbox.observations import parse
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop
from grader.spec.checks import Operations
from grader.spec.interface import CONSTRUCTOR_ARGUMENTS
from grader.spec.problem import Problem

# Up to this many steps after the constructor, show the wrong answer itself, not its cause.
SHORT_ENOUGH = 5
UNITS = {
    "comparisons": "key comparisons",
    "hash_calls": "hash calls",
    "steps": "lines of your code",
}


class OperationsTrial(Trial[Scenario]):
    driver = "operations"

    def __init__(self, problem: Problem, check: Operations, cases: list[Any]) -> None:
        self.problem, self.check, self.seconds = problem, check, check.seconds
        self.interface = problem.interface_of(check)
        try:
            require_known_names(problem, self.interface.new, CONSTRUCTOR_ARGUMENTS)
            for operation in check.operations:
                require_known_names(
                    problem, getattr(self.interface, operation), ["t", "key", "value"]
                )
        except ValueError as error:
            raise problem.fault_in(self.interface, error) from None
        self.shared = replay.for_worker(self.interface)
        self.cases = [Scenario.from_data(case) for case in cases]

    def payload(self, case: Scenario) -> Any:
        return case.to_data()

    def judge(self, case: Scenario, reply: bytes) -> Failure | None:
        return replay.judge(self.interface, case, parse(reply))

    def stopped(self, case: Scenario, stop: Stop) -> Failure:
        return replay.stopped(self.interface, case, stop)

    def smaller(self, case: Scenario) -> Iterator[Scenario]:
        return (x for x in simpler(self.interface, case) if settled(self.interface, x) == x)

    def cut(self, case: Scenario, failure: Failure) -> Scenario:
        return case.with_steps(case.steps[: failure.step + 1])

    def length(self, case: Scenario) -> int:
        walking = len(case.codes) ** 2 // 100 * (self.interface.model in ("chaining", "resizing"))
        return len(case.steps) + case.capacities[0] // 8 + walking

    def most_steps(self, case: Scenario) -> int:
        return 3000 + 200 * min(max(case.capacities[0], len(case.codes)), 2500)

    def observe(self, session: Session, scenario: Scenario) -> Any:
        """What the last step gives."""
        packed = request(self.driver, self.shared, [self.payload(scenario)])
        try:
            [reply] = session.run(packed, 1, self.seconds)
            seen = parse(reply)
        except Stop:
            return None
        return seen[-1] if isinstance(seen, list) and len(seen) == len(scenario.steps) else None

    def report(self, session: Session, cases: list[Scenario], failure: Failure) -> Finding:
        def run(scenario: Scenario) -> Failure | None:
            found = self.run(session, [scenario], traced=session.hangs > 0)
            return found[1] if found else None

        *earlier, shown = cases
        interface = self.interface
        cause = (shown, failure) if earlier else evidence.root_cause(interface, shown, failure, run)
        observe = partial(self.observe, session)
        facts = evidence.facts(interface, *cause, run, observe)
        if earlier:
            facts["traits"] |= {"several"}
        if SHORT_ENOUGH < len(shown.steps) - 1 > len(cause[0].steps) - 1:
            shown, failure = cause
        writer = Writer(interface, shown)
        body = [line for case in earlier for line in Writer(interface, case).lines(case.steps)]
        finding = Finding(failure, *self._in_words(writer, failure))
        finding.body = "\n".join([*body, writer.failing(failure)])
        finding.mistake = diagnose(self.problem, self.check, [facts])
        if not earlier:
            finding.picture = evidence.picture(interface, shown, failure, observe)
        return finding

    def _in_words(self, writer: Writer, failure: Failure) -> tuple[str, str, str]:
        steps = writer.scenario.steps
        step, blamed = steps[failure.step], steps[evidence.culprit(writer.scenario, failure.step)]
        ran = writer.call(step)
        if blamed is not step and blamed.key is not None:
            ran += f" after {writer.call(blamed)}"
        if isinstance(failure.expected, replay.Limit):
            unit = UNITS[failure.expected.measure]
            return (
                ran,
                f"it takes at most {failure.expected.most} {unit}",
                f"it took {failure.actual}",
            )
        expected, actual = failure.expected, failure.actual
        if step.operation == "view":
            expected, actual = _with_tuples(expected), _with_tuples(actual)
        return ran, *contrast(expected, actual)


def _with_tuples(view: Any, is_inner: bool = False) -> Any:
    """Pairs travel as lists, but the statement, and so the student, writes them as tuples."""
    if not isinstance(view, list):
        return view
    if is_inner and len(view) == 2 and not isinstance(view[0], list):
        return tuple(view)
    return [_with_tuples(item, True) for item in view]
