"""The `error_rate` and `reach` checks, on hash functions and filters of the student's design."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

from grader.formulas import in_filter
from grader.judge.chance.sampling import Sampler, assignments, in_words
from grader.judge.chance.sequential import MeanTest, draws_to_reach
from grader.judge.failure import Counterexample, Failure
from grader.judge.results import Bar, Measurement
from grader.sandbox.session import Session
from grader.snippets import evaluate
from grader.spec.checks import ErrorRate, Reach

# Each setting has generator states of its own, far from the others'.
STATES_APART = 10_000
FIRST_KEYS = 96
# One function that makes this many times the collisions of a random one is worth measuring.
SUSPICIOUS = 2
ARE_HASHES = "len(result) == k and all(are_ints(values, len(keys), m) for values in result)"
SAY_HASHES = "{k} functions, each giving whole numbers from 0 to {m - 1}"


@dataclass
class Setting:
    values: dict[str, Any]
    key: str
    count: int

    @cached_property
    def setup(self) -> str:
        return f"{assignments(self.values)}\nkeys = [{self.key} for i in range({self.count})]"

    @cached_property
    def inputs(self) -> dict[str, Any]:
        return self.values | {"keys": evaluate(f"{self.setup}\nkeys", {})}

    def require_distinct_keys(self) -> None:
        if len(set(self.inputs["keys"])) < self.count:
            raise ValueError("`key` must give a different key for each i")


class ErrorRateRunner(Sampler):
    check: ErrorRate

    def plan(self) -> None:
        check = self.check
        self.settings: list[tuple[Setting, MeanTest, Setting | None]] = []
        for values in check.settings:
            screen, key = values.get("screen"), values.get("key", check.key)
            values = {name: x for name, x in values.items() if name not in ("screen", "key")}
            values["items"] = evaluate(check.items, values)
            rate = evaluate(check.rate, values)
            allowed, rival = (rate * factor for factor in check.factors)
            if not 0.001 <= rate < rival < 1:
                raise ValueError(
                    f"with {in_words(values)} the rate is {rate:g}, which cannot be measured"
                )
            test = MeanTest(rate, allowed, rival, self.alpha / len(check.settings), self.beta)
            setting = Setting(values, key, values["items"] + test.queries)
            Setting(values, key, min(setting.count, FIRST_KEYS)).require_distinct_keys()
            cheap = screen and Setting(
                {"m": screen.get("m", values["m"]), "k": screen["k"]}, key, screen["keys"]
            )
            self.settings.append((setting, test, cheap))

    def measure(self, session: Session) -> Counterexample | list[Measurement]:
        measurements = []
        screened: dict[str, bool] = {}
        for number, (setting, test, screen) in enumerate(self.settings):
            first = self.first_state + number * STATES_APART
            if screen and screen.setup not in screened:
                screened[screen.setup] = self._shows_twins(session, screen, first - 1)
            if screen and not screened[screen.setup]:
                continue
            hits: list[int] = []
            while not (hits and test.settles(hits)):
                result, count = self._one_filter(session, setting, first + len(hits))
                hits.append(count)
                if test.rejects(hits):
                    return self._counterexample(
                        session, setting, test, range(first, first + len(hits)), hits, result
                    )
            measurements.append(_measurement(setting, test, hits))
        return measurements

    def _shows_twins(self, session: Session, screen: Setting, state: int) -> bool:
        """Whether keys agree suspiciously often. That decides only whether to measure."""
        [result] = self.sample(session, screen.inputs, screen.setup, range(state, state + 1))
        self.require(session, screen.inputs, screen.setup, state, result, ARE_HASHES, SAY_HASHES)
        fewest = screen.count - SUSPICIOUS * (screen.count**2 / 2 / screen.values["m"] + 4)
        distinct = [len(set(values)) for values in result]
        return min(distinct) < fewest or (
            max(distinct) < screen.count and len(set(zip(*result, strict=True))) < screen.count
        )

    def _one_filter(self, session: Session, setting: Setting, state: int) -> tuple[Any, int]:
        inputs, items = setting.inputs, setting.values["items"]
        [result] = self.sample(session, inputs, setting.setup, range(state, state + 1))
        if self.check.gives == "bits":
            self.require(session, inputs, setting.setup, state, result, ARE_HASHES, SAY_HASHES)
            return result, sum(in_filter(result, items)) - items
        holds = "are_ints(result, len(keys), 2) and all(result[:items])"
        says = "True or False for each key, and True for all {items} that were put in"
        self.require(session, inputs, setting.setup, state, result, holds, says)
        return result, sum(result) - items

    def _counterexample(
        self,
        session: Session,
        setting: Setting,
        test: MeanTest,
        states: range,
        hits: list[int],
        result: Any,
    ) -> Counterexample:
        seen = _measurement(setting, test, hits)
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
        facts = setting.inputs | {
            "event": "rate",
            "result": result,
            "rate": seen.measured,
            "ideal": test.ideal,
        }
        return Counterexample(
            Failure(test.ideal, seen.measured),
            f"{len(hits)} filters with {seen.name}, each asked about {test.queries:,} absent "
            f"keys such as {setting.inputs['keys'][-1]!r}",
            f"about {test.ideal:.1%} false positives, and at most {test.allowed:.1%} in the "
            "long run "
            f"(allowing for luck, up to {seen.high:.1%} is accepted here)",
            f"there were {seen.measured:.1%}",
            self.program(
                setting.setup, states, rate, f"assert rate < {seen.high * (1 - 1e-9)!r}, rate"
            ),
            self.diagnose(session, facts),
            measurements=[seen],
            histogram=shown,
        )


def _measurement(setting: Setting, test: MeanTest, hits: list[int]) -> Measurement:
    samples = len(hits) * test.queries
    return Measurement(
        name=in_words(
            {name: setting.values[name] for name in ("m", "k", "items") if name in setting.values}
        ),
        samples=samples,
        measured=sum(hits) / samples,
        expected=test.ideal,
        low=0,
        high=test.highest_mean(len(hits)),
    )


class ReachRunner(Sampler):
    check: Reach

    def plan(self) -> None:
        check = self.check
        self.settings = []
        for values in check.settings:
            parts = min(check.parts, values["m"])
            least_share = values["m"] // parts / values["m"]
            count = draws_to_reach(
                least_share, parts * values["k"], self.alpha / len(check.settings)
            )
            # Nearly always, a few keys already reach everywhere.
            tries = [
                Setting(values, check.key, n)
                for n in sorted({min(FIRST_KEYS, count), min(2 * FIRST_KEYS, count), count})
            ]
            self.settings.append((parts, tries))
            tries[0].require_distinct_keys()

    def measure(self, session: Session) -> Counterexample | list[Measurement]:
        for state, (parts, tries) in enumerate(self.settings, self.first_state):
            for setting in tries:
                inputs = setting.inputs
                [result] = self.sample(session, inputs, setting.setup, range(state, state + 1))
                self.require(session, inputs, setting.setup, state, result, ARE_HASHES, SAY_HASHES)
                reached = [len({x * parts // inputs["m"] for x in values}) for values in result]
                if min(reached) == parts:
                    break
            else:
                return self._counterexample(
                    session, setting, parts, state, result, reached.index(min(reached))
                )
        return []

    def _counterexample(
        self, session: Session, setting: Setting, parts: int, state: int, result: Any, worst: int
    ) -> Counterexample:
        m = setting.values["m"]
        counts = Counter(x * parts // m for x in result[worst])
        edges = [math.ceil(m * i / parts) for i in range(parts + 1)]
        bars = [
            Bar(
                label=str(low) if high == low + 1 else f"{low}-{high - 1}",
                measured=counts[i],
                expected=round(setting.count * (high - low) / m, 1),
            )
            for i, (low, high) in enumerate(pairwise(edges))
        ]
        name = f"parts of 0..{m - 1} reached"
        return Counterexample(
            Failure(parts, len(counts)),
            f"function {worst} of those made with {in_words(setting.values)}, on "
            f"{setting.count} keys",
            f"its values reach all {parts} equal parts of 0..{m - 1}",
            f"they reached {len(counts)}",
            self.program(
                setting.setup,
                range(state, state + 1),
                f"reached = {{x * {parts} // m for x in results[0][{worst}]}}",
                f"assert len(reached) == {parts}, sorted(reached)",
            ),
            self.diagnose(
                session,
                setting.inputs | {"event": "reach", "result": result, "values": result[worst]},
            ),
            measurements=[
                Measurement(
                    name=name,
                    samples=setting.count,
                    measured=len(counts),
                    expected=parts,
                    low=parts,
                    high=parts,
                )
            ],
            histogram=bars,
        )
