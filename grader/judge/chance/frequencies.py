"""The `uniform` and `frequency` checks: sample until every event's rate is settled."""

import math
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any

from grader.judge.chance import events
from grader.judge.chance.events import Event
from grader.judge.chance.sampling import SHARING, Broken, Sampler
from grader.judge.chance.sequential import RateTest
from grader.judge.failure import Failure, Finding
from grader.judge.functions.claims import Claim
from grader.judge.results import Bar, Measurement
from grader.sandbox.session import Session
from grader.spec.checks import Frequency, Uniform
from grader.spec.formulas import are_ints
from grader.spec.snippets import evaluate

# Each batch adds this share of the samples so far, so few looks waste few samples.
BATCH_SHARE = 0.12
# To name a mistake, see each value this often: then half weight is five deviations from fair.
SIGHTINGS, MOST_SURVEYED = 400, 30_000
LEAST_SURVEYED = 2500
BARS = 8


@dataclass
class Tally:
    event: Event
    tests: list[RateTest]
    hits: int = 0
    samples: int = 0

    def __post_init__(self) -> None:
        self.open = list(self.tests)

    @property
    def trials(self) -> int:
        return self.samples // self.event.block * self.event.each

    def add(self, results: list[Any]) -> bool:
        """Count what is new. Whether the count is now beyond belief."""
        end = len(results) - len(results) % self.event.block
        self.hits += evaluate(self.event.counter, {"results": results[self.samples : end]})
        self.samples = end
        self.open = [test for test in self.open if not test.settles(self.hits, self.trials)]
        return any(test.rejects(self.hits, self.trials) for test in self.tests)

    def measurement(self) -> Measurement:
        lows, highs = zip(*(test.accepted(self.trials) for test in self.tests), strict=True)
        return Measurement(
            name=self.event.name,
            samples=self.samples,
            measured=self.hits,
            expected=round(self.trials * self.event.chance, 2),
            low=max(lows),
            high=min(highs),
        )


class Frequencies(Sampler):
    check: Uniform | Frequency
    shares_generators = True

    def prepare(self) -> None:
        check = self.check
        found = list(
            events.uniform(check) if isinstance(check, Uniform) else events.declared(check)
        )
        alpha = self.alpha / sum(len(event.rivals) for event in found)
        self.tests = [
            (event, [RateTest(event.chance, rival, alpha, self.beta) for rival in event.rivals])
            for event in found
        ]
        rarest = min(event.chance for event in found if event.block == 1)
        self.first_batch = math.ceil(1 / rarest)
        self.values = {"n": check.n} if isinstance(check, Uniform) else {}
        self.setup = f"n = {check.n}" if isinstance(check, Uniform) else ""

    def measure(self, session: Session) -> Finding | list[Measurement]:
        tallies = [Tally(event, tests) for event, tests in self.tests]
        results: list[Any] = []
        while waiting := [tally for tally in tallies if tally.open]:
            self._draw(session, results, self.first_batch + int(len(results) * BATCH_SHARE))
            for tally in (t for t in waiting if len(results) - t.samples >= t.event.block):
                try:
                    rejected = tally.add(results)
                except NameError as error:
                    raise self.problem.fault_in(self.check, error) from None
                except Exception:  # samples of the wrong shape
                    holds = tally.event.counter.replace("in results", "in [result]") + " >= 0"
                    for state, result in enumerate(results, self.first_state):
                        self.require(
                            session,
                            self.values,
                            self.setup,
                            state,
                            result,
                            holds,
                            "a result of the form that the statement gives",
                        )
                    raise
                if rejected:
                    return self._finding(session, tally, results)
        return [tally.measurement() for tally in tallies[:BARS]]

    def _draw(self, session: Session, results: list[Any], count: int) -> None:
        start, count = self.first_state + len(results), math.ceil(count / SHARING) * SHARING
        batch = self.sample(session, self.values, self.setup, range(start, start + count))
        check = self.check
        if isinstance(check, Uniform) and not (
            all(isinstance(draw, list) and len(draw) == check.length for draw in batch)
            and are_ints(list(chain.from_iterable(batch)), count * check.length, check.n)
        ):
            says = f"{check.length} whole numbers from 0 to {check.n - 1}"
            for state, draw in enumerate(batch, start):
                self.require(
                    session,
                    self.values,
                    self.setup,
                    state,
                    draw,
                    f"are_ints(result, {check.length}, n)",
                    says,
                )
        results += batch

    def _finding(self, session: Session, tally: Tally, results: list[Any]) -> Finding:
        seen = tally.measurement()
        states = range(self.first_state, self.first_state + tally.samples)
        about = f"about {seen.expected:.0f}" if seen.expected >= 0.5 else "almost no"
        finding = Finding(
            Failure(seen.expected, tally.hits),
            f"{Claim(self.check.run, setup=self.setup).say_ran()}, with {tally.samples:,} "
            "generator states",
            f"{about} {seen.name} (from {seen.low:g} to {seen.high:g} is accepted)",
            f"there were {tally.hits:,}",
            self.program(
                self.setup,
                states,
                f"hits = {tally.event.counter}",
                f"assert {seen.low:.0f} <= hits <= {seen.high:.0f}, hits",
            ),
            measurements=[seen],
            histogram=[Bar(label="count", measured=tally.hits, expected=seen.expected)],
        )
        facts = self.values | {
            "event": tally.event.tag,
            "hits": tally.hits,
            "too_few": tally.hits < seen.low,
        }
        if isinstance(self.check, Uniform):
            # Weights of single values matter only when the fault is in one.
            wanted = (
                SIGHTINGS * self.check.n // self.check.length
                if tally.event.tag in ("lowest", "highest") and tally.hits
                else LEAST_SURVEYED * (self.check.end_weight is not None)
            )
            with session.extra_time(10), suppress(Broken):
                if len(results) < wanted <= MOST_SURVEYED:
                    self._draw(session, results, wanted - len(results))
            counts = Counter(chain.from_iterable(results))
            fair = counts.total() / self.check.n
            finding.histogram = _histogram(counts, self.check.n, tally.event.tag)
            facts |= {
                "counts": counts,
                "share": lambda *values: sum(counts[x] for x in values) / len(values) / fair,
            }
        finding.mistake = self.diagnose(session, facts | {"results": results})
        return finding


def _histogram(counts: Counter[int], n: int, tag: str) -> list[Bar]:
    fair = counts.total() / n
    if n <= BARS or tag in ("lowest", "highest", "missing"):
        lacking = [x for x in range(n) if not counts[x]][:2]
        chosen = sorted({0, 1, 2, n // 2, n - 3, n - 2, n - 1, *lacking} & set(range(n)))
        return [Bar(label=str(x), measured=counts[x], expected=round(fair, 1)) for x in chosen]
    edges = [n * i // BARS for i in range(BARS + 1)]
    return [
        Bar(
            label=f"{low}-{high - 1}",
            measured=sum(count for x, count in counts.items() if low <= x < high),
            expected=round(fair * (high - low), 1),
        )
        for low, high in pairwise(edges)
    ]
