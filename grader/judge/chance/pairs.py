"""The `worst_pair` check: search for a bad pair on one sample, and test it on another."""

import heapq
from collections.abc import Iterator
from itertools import combinations
from typing import Any

from grader.formulas import are_ints
from grader.judge.chance.keys import STATES_APART
from grader.judge.chance.sampling import Sampler
from grader.judge.chance.sequential import RateTest
from grader.judge.failure import Counterexample, Failure
from grader.judge.results import Measurement
from grader.sandbox.session import Session
from grader.snippets import evaluate
from grader.spec.chance_checks import WorstPair

# Members for the search, and pairs that it hands on to be tested.
SEARCHED, SUSPECTS = 512, 8
MOST_KEYS = 400
BATCH = 400
Pair = tuple[Any, Any]


class WorstPairRunner(Sampler):
    check: WorstPair
    shares_generators = True

    def plan(self) -> None:
        check = self.check
        self.tests: dict[int, tuple[list[Any], RateTest]] = {}
        for m in check.sizes:
            keys = list({repr(key): key for key in evaluate(check.keys, {"m": m})}.values())
            chance = evaluate(check.bound, {"m": m})
            if not 2 <= len(keys) <= MOST_KEYS or not 0 < chance < 0.9:
                raise ValueError(f"give 2 to {MOST_KEYS} keys, and a bound between 0 and 0.9")
            alpha = self.alpha / len(check.sizes) / SUSPECTS
            rival = min(check.detect * chance, (1 + chance) / 2)
            self.tests[m] = keys, RateTest(chance, rival, alpha, self.beta)

    def measure(self, session: Session) -> Counterexample | list[Measurement]:
        measurements = []
        for number, (m, (keys, test)) in enumerate(self.tests.items()):
            first = self.first_state + number * STATES_APART * 100
            members = self._members(session, m, keys, range(first, first + SEARCHED))
            suspects = [(keys[i], keys[j]) for i, j in _worst_pairs(members)]
            for pair, hits, states in self._tested(session, m, suspects, test, first + SEARCHED):
                seen = Measurement(
                    name=f"collisions of {pair[0]!r} and {pair[1]!r}, for m = {m}",
                    samples=len(states),
                    measured=hits,
                    expected=round(test.chance * len(states), 2),
                    low=0,
                    high=test.accepted(len(states))[1],
                )
                if hits > seen.high:
                    facts = {"m": m, "pair": pair, "members": len(set(map(tuple, members)))}
                    return self._counterexample(session, facts, states, seen, test)
            measurements.append(seen)
        return measurements

    def _members(self, session: Session, m: int, keys: list[Any], states: range) -> list[Any]:
        values, setup = {"m": m, "keys": keys}, f"m = {m}\nkeys = {keys!r}"
        results = self.sample(session, values, setup, states)
        if not all(are_ints(result, len(keys), m) for result in results):
            holds, says = "are_ints(result, len(keys), m)", "whole numbers from 0 to {m - 1}"
            for state, result in zip(states, results, strict=True):
                self.require(session, values, setup, state, result, holds, says)
        return results

    def _tested(
        self, session: Session, m: int, suspects: list[Pair], test: RateTest, first: int
    ) -> Iterator[tuple[Pair, int, range]]:
        """Each pair with its collisions, as soon as these settle the matter."""
        keys = [key for pair in suspects for key in pair]
        hits, states = dict.fromkeys(range(len(suspects)), 0), range(first, first)
        while hits:
            members = self._members(session, m, keys, range(states.stop, states.stop + BATCH))
            states = range(first, states.stop + BATCH)
            for i in list(hits):
                hits[i] += sum(values[2 * i] == values[2 * i + 1] for values in members)
                if test.rejects(hits[i], len(states)) or test.settles(hits[i], len(states)):
                    yield suspects[i], hits.pop(i), states

    def _counterexample(
        self,
        session: Session,
        facts: dict[str, Any],
        states: range,
        seen: Measurement,
        test: RateTest,
    ) -> Counterexample:
        (x, y), m, rate = facts["pair"], facts["m"], seen.measured / seen.samples
        count = "collisions = sum(first == second for first, second in results)"
        return Counterexample(
            Failure(seen.expected, seen.measured),
            f"{seen.samples:,} members for {m} buckets, on the keys {x!r} and {y!r}",
            f"they collide under at most {test.chance:.1%} of them",
            f"they did under {rate:.1%}",
            self.program(
                f"m = {m}\nkeys = {[x, y]!r}",
                states,
                count,
                f"assert collisions <= {seen.high:.0f}, collisions",
            ),
            self.diagnose(session, facts | {"event": "pair", "rate": rate, "ideal": test.chance}),
            measurements=[seen],
        )


def _worst_pairs(members: list[list[int]]) -> list[tuple[int, int]]:
    """By their places among the keys. A key's values are bits of one number, to count quickly."""
    width = 1 + max(map(max, members)) // 8
    marks = [
        int.from_bytes(
            b"".join((1 << value).to_bytes(width, "little") for value in values), "little"
        )
        for values in zip(*members, strict=True)
    ]
    pairs = combinations(range(len(marks)), 2)
    return heapq.nlargest(SUSPECTS, pairs, key=lambda x: (marks[x[0]] & marks[x[1]]).bit_count())
