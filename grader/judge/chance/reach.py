"""The `reach` check: whether hash functions take values in every part of their range."""

import math
from collections import Counter
from itertools import pairwise, product
from typing import Any

from grader.judge.chance.keys import (
    ARE_HASHES,
    FIRST_KEYS,
    SAY_HASHES,
    STATES_APART,
    Setting,
)
from grader.judge.chance.sampling import Sampler, in_words
from grader.judge.chance.sequential import draws_to_reach
from grader.judge.failure import Counterexample, Failure
from grader.judge.results import Bar, Measurement
from grader.sandbox.session import Session
from grader.spec.chance_checks import Reach

# A family may have this share of generator states in which a function misses part of the range.
BAD_STATES = 0.1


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
        # One good state clears a setting, so an unlucky one cannot fail a family.
        alpha = self.alpha / len(self.settings)
        in_a_row = math.ceil(math.log(alpha) / math.log(BAD_STATES + alpha))
        for number, (parts, tries) in enumerate(self.settings):
            states = range(first := self.first_state + number * STATES_APART, first + in_a_row)
            for state, setting in product(states, tries):
                inputs = setting.inputs
                [result] = self.sample(session, inputs, setting.setup, range(state, state + 1))
                self.require(session, inputs, setting.setup, state, result, ARE_HASHES, SAY_HASHES)
                reached = [len({x * parts // inputs["m"] for x in values}) for values in result]
                if min(reached) == parts:
                    break
            else:
                worst = reached.index(min(reached))
                return self._counterexample(session, setting, parts, state, result, worst)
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
