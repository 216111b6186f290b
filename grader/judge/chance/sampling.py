"""What the statistical checks share: running a script once for each generator state."""

import textwrap
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from grader.cases.seeds import derive
from grader.judge import diagnosis
from grader.judge.causes import Charge, Finding
from grader.judge.failure import Counterexample, Failure, varies
from grader.judge.functions.claims import Claim
from grader.judge.marking import HALF_PROVEN
from grader.judge.results import Measurement
from grader.judge.runner import Runner
from grader.models.base import IGNORED
from grader.sandbox.observations import Raised, outcome
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop
from grader.snippets import as_function, names_in, split
from grader.spec.chance_checks import Sampled
from grader.spec.problem import Mistake

MOST_TRACED_STEPS = 30_000
DIAGNOSIS_SECONDS = 30
# So many samples in a row use one generator, as `generators` in the kit has it.
SHARING = 16
# Hashing this much text counts as one call towards the limit on time.
CHARACTERS_PER_CALL = 200_000


@dataclass
class Broken(Exception):
    """A sample that is wrong whatever the luck."""

    example: Counterexample


class Sampler(Runner):
    check: Sampled
    # Whether samples are drawn in runs, and not each by a request of its own.
    shares_generators = False

    def prepare(self, cases: list[Any]) -> None:
        problem, check = self.problem, self.check
        # Each statistical check has an equal share of the chance of failing correct work.
        budget = problem.chance.false_failure - problem.declared_luck
        self.alpha = budget / len([x for x in problem.checks if x.is_statistical])
        self.beta = problem.chance.miss
        self.first_state = derive(self.seed, problem.id, check.id) * SHARING
        self.plan()
        given = [
            name for setting in getattr(check, "settings", [{"n": 0, "m": 0}]) for name in setting
        ]
        self.uses(check.run, ["rng", "keys", "items", *given])

    @abstractmethod
    def plan(self) -> None: ...

    def fails_drawn_cases(self, session: Session) -> bool:
        return self.examine(session, []).example is not None

    @abstractmethod
    def measure(self, session: Session) -> Counterexample | list[Measurement]: ...

    def examine(self, session: Session, charges: list[Charge]) -> Finding:
        try:
            found, is_attempt = self.measure(session), True
        except Broken as broken:
            found = broken.example
            is_attempt = found.failure.status == "failed" and varies(found.failure.actual)
        if not isinstance(found, Counterexample):
            return Finding(measurements=found)
        # Its chances were worked out on the assumption that such a check passes.
        assumed = {x.id for x in self.problem.checks if x.is_statistical} & {*self.check.builds_on}
        causes = (x for x in charges if x.check in assumed or self.follows_from(found, x))
        charge = next(causes, None)
        if charge and not charge.explains(found, self.names):
            found.mistake = None
        # No sample can be set aside, so a charged mistake leaves the check half proven.
        right = HALF_PROVEN if charge else max(HALF_PROVEN, _nearness(found.measurements))
        return Finding(found, charge, right if is_attempt else 0, is_attempt=is_attempt)

    def follows_from(self, found: Counterexample, charge: Charge) -> bool:
        return charge.explains(found, self.names)

    def sample(
        self, session: Session, values: dict[str, Any], setup: str, states: range
    ) -> list[Any]:
        """The result for each state. `setup` is the source of `values`, for a counterexample."""
        arguments = {name: x for name, x in values.items() if name in names_in(self.check.run)}
        source = as_function(self.check.run, ["rng", *arguments])

        characters = sum(map(len, map(str, values.get("keys", [])))) * values.get("k", 1)
        seconds = self.check.seconds * max(1, characters / CHARACTERS_PER_CALL)

        def run(states: range, most_steps: int = 0) -> Any:
            case = source, arguments, (states.start, states.stop)
            try:
                [reply] = session.run(request("script", None, [case], most_steps), 1, seconds)
                return outcome(reply)
            except Stop as stop:
                return stop

        results = run(states)
        if isinstance(results, Stop) and results.cause == "died":  # perhaps killed from outside
            results = run(states)
        if isinstance(results, list) and len(results) == len(states):
            return results
        actual = results if isinstance(results, Raised | Stop) else Stop("garbled")
        state = states[min(max(actual.step, 0), len(states) - 1)]
        if isinstance(actual, Stop) and isinstance(
            traced := run(
                range(max(states.start, state - state % SHARING), state + 1), MOST_TRACED_STEPS
            ),
            Stop,
        ):
            actual = replace(actual, file=traced.file, line=traced.line)
        raise self.broken(session, values, setup, state, actual)

    def require(
        self,
        session: Session,
        values: dict[str, Any],
        setup: str,
        state: int,
        result: Any,
        holds: str,
        says: str,
    ) -> None:
        claim = Claim(self.check.run, holds=holds)
        claim.values.update(values)
        if claim.judge(result):
            raise self.broken(session, values, setup, state, result, holds, says)

    def broken(
        self, session: Session, values: dict[str, Any], setup: str, state: int, actual: Any,
        holds: str | None = None, says: str = "",
    ) -> Broken:  # fmt: skip
        earlier = state % SHARING if self.shares_generators else 0
        generator = f"rng = Random({state})"
        if earlier:
            replay = textwrap.indent(self.check.run, "    ")
            generator = (
                f"states = generators({state - earlier}, {state + 1})\nfor rng in islice(states, "
                f"{earlier}):\n{replay}\nrng = next(states)"
            )
        claim = Claim(self.check.run, setup=f"{setup}\n{generator}".strip(), holds=holds, says=says)
        claim.values = values
        failure = Failure(IGNORED, actual)
        example = Counterexample(
            failure,
            claim.say_ran(),
            *claim.in_words(actual),
            claim.program(failure),
        )
        event = "range" if holds else "crash"
        example.mistake = self.diagnose(session, values | failure.facts() | {"event": event})
        return Broken(example)

    def diagnose(
        self, session: Session, facts: dict[str, Any], explains: Callable[[str], bool] | None = None
    ) -> Mistake | None:
        facts = dict.fromkeys(self.check.facts) | facts | {"attempt": diagnosis.prober(session)}
        with session.extra_time(DIAGNOSIS_SECONDS):
            return self.diagnoser.name([facts], built_in_fits=explains or self.has_own_rule)

    def has_own_rule(self, name: str) -> bool:
        return any(x.id == name and x.rules for x in self.diagnoser.mistakes)

    def program(self, setup: str, states: range, *conclusion: str, samples: str = "") -> str:
        statements, result = split(self.check.run)
        body = textwrap.indent(f"{statements}\nreturn {result}".strip(), "    ")
        ends = f"{states.start}, {states.stop}"
        rngs = f"generators({ends})" if self.shares_generators else f"map(Random, range({ends}))"
        samples = samples or f"results = [sample(rng) for rng in {rngs}]"
        return "\n".join(filter(None, [setup, f"def sample(rng):\n{body}\n", samples, *conclusion]))


def assignments(values: dict[str, Any]) -> str:
    return "\n".join(f"{name} = {value!r}" for name, value in values.items())


def in_words(values: dict[str, Any]) -> str:
    return ", ".join(f"{name} = {value!r}" for name, value in values.items())


def _nearness(measurements: list[Measurement]) -> float:
    """Of something that happens too often: 1 up to twice as often as it should, and then less."""
    too_often = (x for x in measurements if x.measured > max(x.high, x.expected))
    return min((min(1, 2 * x.expected / x.measured) for x in too_often), default=0)
