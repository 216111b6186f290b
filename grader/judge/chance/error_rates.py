"""The `error_rate` check, on hash functions and filters of the student's design."""

import math
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from grader.formulas import in_filter
from grader.judge.causes import Charge, Finding
from grader.judge.chance.keys import (
    ARE_HASHES,
    FIRST_KEYS,
    SAY_HASHES,
    STATES_APART,
    FreshKeys,
    Setting,
)
from grader.judge.chance.sampling import Broken, Sampler, assignments, in_words
from grader.judge.chance.sequential import TWIN_FACTOR, FloorTest, MeanTest, TwinTest
from grader.judge.diagnosis import prober
from grader.judge.failure import Counterexample, Failure
from grader.judge.results import Bar, Measurement
from grader.models.rates import Rates
from grader.sandbox.session import Session
from grader.snippets import evaluate, names_in, split
from grader.spec.chance_checks import ErrorRate

# One function that makes this many times the collisions of a random one is worth measuring.
SUSPICIOUS = 2
EXPERIMENT_SECONDS = 5
# A short program asks so often that correct work errs this many times.
PLAIN_HITS = 200
# For each `gives`: what an answer must look like, as Python and in words.
SHAPES = {
    "bits": (ARE_HASHES, SAY_HASHES),
    "verdicts": (
        "are_ints(result, len(keys), 2) and all(result[:items])",
        "True or False for each key, and True for all {items} that were put in",
    ),
}


class ErrorRateRunner(Sampler):
    check: ErrorRate

    def plan(self) -> None:
        check = self.check
        self.settings: list[tuple[FreshKeys, MeanTest, Setting | None]] = []
        for values in check.settings:
            screen, key = values.get("screen"), values.get("key", check.key)
            values = {name: x for name, x in values.items() if name not in ("screen", "key")}
            alpha = self.alpha / len(check.settings)
            if "twins" in values:
                twins = TwinTest(
                    0, values["twins"], TWIN_FACTOR * values["twins"], alpha, self.beta
                )
                self.settings.append((FreshKeys(values, key, twins.keys, 0), twins, None))
                continue
            values["items"] = evaluate(check.items, values)
            rate = evaluate(check.rate, values)
            allowed, rival = (rate * factor for factor in check.factors)
            if not (0.001 <= rate < 1 and rival < 1):
                raise ValueError(
                    f"with {in_words(values)} the rate is {rate:g}, which cannot be measured"
                )
            test = (MeanTest if rival > rate else FloorTest)(rate, allowed, rival, alpha, self.beta)
            setting = FreshKeys(values, key, values["items"], test.queries)
            Setting(
                values, key, min(values["items"] + test.queries, FIRST_KEYS)
            ).require_distinct_keys()
            cheap = screen and Setting(
                {"m": screen.get("m", values["m"]), "k": screen["k"]}, key, screen["keys"]
            )
            self.settings.append((setting, test, cheap))

    def examine(self, session: Session, charges: list[Charge]) -> Finding:
        finding = super().examine(session, charges)
        rates = finding.example.measurements if finding.example else []
        if self.check.gives == "verdicts" and any(rate.measured == 1 for rate in rates):
            finding.is_attempt = False  # it says yes to everything
        return finding

    def follows_from(self, found: Counterexample, charge: Charge) -> bool:
        old = charge.example
        if self.check.of and charge.names & self.names:
            loses_items = old.failure.expected is True and not found.measurements
            share_bits = old.mistake is not None and "several" in old.mistake.needs
            if loses_items or share_bits:
                return True
        return super().follows_from(found, charge)

    def measure(self, session: Session) -> Counterexample | list[Measurement]:
        measurements = []
        screened: dict[str, bool] = {}
        for number, (setting, test, screen) in enumerate(self.settings):
            first = self.first_state + number * STATES_APART
            if screen and screen.setup not in screened:
                screened[screen.setup] = self._shows_twins(session, screen, first - 1)
            if screen and not screened[screen.setup]:
                continue
            count_hits = self._false_positives if setting.queries else self._twins
            hits: list[int] = []
            while not (hits and test.settles(hits)):
                hits.append(count_hits(session, setting, first + len(hits)))
                if test.rejects(hits):
                    report = self._counterexample if setting.queries else self._too_many_twins
                    return report(session, setting, test, range(first, first + len(hits)), hits)
            if setting.queries:
                measurements.append(_measurement(setting, test, hits, self.check.run))
        return measurements

    def _shows_twins(self, session: Session, screen: Setting, state: int) -> bool:
        """Whether keys agree suspiciously often. That decides only whether to measure."""
        result = self._answers(session, screen.inputs, screen.setup, state)
        fewest = screen.count - SUSPICIOUS * (screen.count**2 / 2 / screen.values["m"] + 4)
        distinct = [len(set(values)) for values in result]
        if min(distinct) < fewest:
            return True
        # Under one function alone, a few keys agree by chance.
        may_agree = len(result) > 1 and max(distinct) < screen.count
        return may_agree and len(set(zip(*result, strict=True))) < screen.count

    def _answers(self, session: Session, inputs: dict[str, Any], setup: str, state: int) -> Any:
        [result] = self.sample(session, inputs, setup, range(state, state + 1))
        self.require(session, inputs, setup, state, result, *SHAPES[self.check.gives])
        return result

    def _one_filter(self, session: Session, setting: FreshKeys, state: int) -> Any:
        return self._answers(session, setting.inputs(state), setting.setup(state), state)

    def _false_positives(self, session: Session, setting: FreshKeys, state: int) -> int:
        result, items = self._one_filter(session, setting, state), setting.members
        return sum(in_filter(result, items) if self.check.gives == "bits" else result) - items

    def _twins(self, session: Session, setting: FreshKeys, state: int) -> int:
        result = self._on_suspects(session, setting, state)
        result = result or self._one_filter(session, setting, state)
        return len(result[0]) - len(set(zip(*result, strict=True)))

    def _on_suspects(self, session: Session, setting: FreshKeys, state: int) -> Any:
        """Twins agree under the first function too, so the others need to see only a few keys."""
        inputs, setup = setting.inputs(state), setting.setup(state)
        with suppress(Broken):  # one function alone need not be allowed
            [firsts] = self._answers(session, inputs | {"k": 1}, setup, state)
            times = Counter(firsts)
            chosen = [i for i, value in enumerate(firsts) if times[value] > 1 or i < FIRST_KEYS]
            few = inputs | {"keys": [inputs["keys"][i] for i in chosen]}
            result = self._answers(session, few, setup, state)
            if result[0] == [firsts[i] for i in chosen]:  # or the first function depends on k
                return result
        return None

    def _program(self, setting: FreshKeys, states: range, *conclusion: str) -> str:
        samples = (
            f"results = []\nfor state in range({states.start}, {states.stop}):\n"
            "    keys = keys_of(state)\n    results.append(sample(Random(state)))"
        )
        return self.program(setting.source, states, *conclusion, samples=samples)

    def _plain_program(self, session: Session, setting: FreshKeys, test: MeanTest) -> str:
        """One filter and a few lines, if that is enough to show it."""
        statements, call = split(self.check.run)
        queries, items = math.ceil(PLAIN_HITS / test.ideal), setting.members
        needed = {"items", *names_in(self.check.run), *names_in(setting.key)}
        values = {name: x for name, x in setting.values.items() if name in needed}
        lines = [
            assignments(values),
            f"keys = [{setting.key} for i in range(items + {queries})]",
            "rng = Random(1)" if "rng" in needed else "",
            statements,
        ]
        script = "\n".join(filter(None, lines))
        gives_bits = self.check.gives == "bits"
        limit = round((test.allowed + test.rival) / 2, 4)
        with session.extra_time(EXPERIMENT_SECONDS), suppress(Exception):  # any shape of answer
            result = prober(session, seconds=EXPERIMENT_SECONDS)(f"{script}\n{call}")
            rate = sum((in_filter(result, items) if gives_bits else result)[items:]) / queries
            if setting.has_room and (rate > limit if test.rival > test.ideal else rate < limit):
                present = f"in_filter({call}, items)" if gives_bits else call
                sign = "<" if test.rival > test.ideal else ">"
                return (
                    f"{script}\npresent = {present}\nrate = sum(present[items:]) / {queries}\n"
                    f"assert rate {sign} {limit}, rate  # about {test.ideal:.3g} is right"
                )
        return ""

    def _too_many_twins(
        self,
        session: Session,
        setting: FreshKeys,
        test: MeanTest,
        states: range,
        hits: list[int],
    ) -> Counterexample:
        most = math.ceil(test.highest_mean(len(hits)) * test.queries * len(hits)) - 1
        result = self._one_filter(session, setting, states[-1])
        facts = setting.inputs(states[-1]) | {"event": "twins", "result": result}
        sizes = in_words({name: setting.values[name] for name in "mk"})
        count = "twins = sum(len(keys) - len(set(zip(*result))) for result in results)"
        return Counterexample(
            Failure(most, sum(hits)),
            f"{len(hits)} sets of functions with {sizes}, each on {setting.members:,} keys",
            f"at most {most} keys in all agree with another in every position",
            f"{sum(hits):,} did, which makes a large filter err too often",
            self._program(setting, states, count, f"assert twins <= {most}, twins"),
            self.diagnose(session, facts),
        )

    def _counterexample(
        self,
        session: Session,
        setting: FreshKeys,
        test: MeanTest,
        states: range,
        hits: list[int],
    ) -> Counterexample:
        seen = _measurement(setting, test, hits, self.check.run)
        verdicts = "in_filter(result, items)" if self.check.gives == "bits" else "result"
        rate = f"rate = sum(sum({verdicts}[items:]) for result in results) / {seen.samples}"
        shown = [
            Bar(
                label=f"filter {i + 1}",
                measured=round(100 * count / test.queries, 1),
                expected=round(100 * test.ideal, 1),
            )
            for i, count in enumerate(hits[:6])
        ]
        facts = setting.inputs(states[-1]) | {
            "event": "rate",
            "result": self._one_filter(session, setting, states[-1]),
            "rate": seen.measured,
            "ideal": test.ideal,
        }
        is_high = test.rival > test.ideal
        side, limit = ("most", seen.high) if is_high else ("least", seen.low)
        holds = f"rate < {limit * (1 - 1e-9)!r}" if is_high else f"rate >= {limit!r}"
        return Counterexample(
            Failure(test.ideal, seen.measured),
            f"{len(hits)} filters with {seen.name}, each asked about {test.queries:,} absent "
            f"keys such as {setting.inputs(states[-1])['keys'][-1]!r}",
            f"about {test.ideal:.1%} false positives, and at {side} {test.allowed:.1%}",
            f"there were {seen.measured:.2%}",
            self._plain_program(session, setting, test)
            or self._program(setting, states, rate, f"assert {holds}, rate"),
            self.diagnose(session, facts, self._explainer(session, setting, is_high)),
            measurements=[seen],
            histogram=shown,
            pattern=frozenset([f"rate at {side}"] if self.check.of else []),
        )

    def _explainer(
        self, session: Session, setting: FreshKeys, is_high: bool
    ) -> Callable[[str], bool]:
        """Tells whether a mistake of the filter's model fits."""
        if not (self.check.of and {"n", "p"} <= setting.values.keys()):
            return self.has_own_rule
        interface, values = self.problem.interface[self.check.of], setting.values
        rates = Rates(
            interface, prober(session, seconds=EXPERIMENT_SECONDS), values["n"], values["p"]
        )
        mistakes = interface.model_type.rate_mistakes
        return lambda name: name not in mistakes or mistakes[name].fits(rates, is_high)


def _measurement(setting: FreshKeys, test: MeanTest, hits: list[int], run: str) -> Measurement:
    samples, (low, high) = len(hits) * test.queries, test.accepted(len(hits))
    shown = [name for name in setting.values if name in names_in(run) or name == "items"]
    return Measurement(
        name=in_words({name: setting.values[name] for name in shown}),
        samples=samples,
        measured=sum(hits) / samples,
        expected=test.ideal,
        low=low,
        high=high,
    )
