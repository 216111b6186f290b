"""The `uniform` and `frequency` checks: sample until every event's rate is settled."""

import math
import re
import textwrap
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any, cast

from grader.formulas import are_ints
from grader.judge.chance import events
from grader.judge.chance.events import Event
from grader.judge.chance.sampling import SHARING, Broken, Sampler
from grader.judge.chance.sequential import RateTest
from grader.judge.diagnosis import prober
from grader.judge.failure import Counterexample, Failure
from grader.judge.functions.claims import Claim
from grader.judge.results import Bar, Measurement
from grader.sandbox.session import Session
from grader.snippets import evaluate, split, substitute
from grader.spec.chance_checks import Frequency, Uniform

# Each batch adds this share of the samples so far, so few looks waste few samples.
BATCH_SHARE = 0.12
# To name a mistake, see each value this often: then half weight is five deviations from fair.
SIGHTINGS, MOST_SURVEYED = 400, 30_000
LEAST_SURVEYED = 2500
BARS = 8
# A failure is shown on enough samples to expect this many hits.
PLAIN_HITS, PLAIN_SECONDS = 50, 5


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
        """Count the new results. Returns whether a test now rejects the count."""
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


class FrequencyRunner(Sampler):
    shares_generators = True

    def events(self) -> Iterable[Event]:
        return events.declared(cast(Frequency, self.check))

    def plan(self) -> None:
        found = list(self.events())
        alpha = self.alpha / sum(len(event.rivals) for event in found)
        self.tests = [
            (event, [RateTest(event.chance, rival, alpha, self.beta) for rival in event.rivals])
            for event in found
        ]
        rarest = min(event.chance for event in found if event.block == 1)
        self.first_batch = math.ceil(1 / rarest)
        self.values: dict[str, Any] = {}
        self.setup = ""

    def measure(self, session: Session) -> Counterexample | list[Measurement]:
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
                    return self._counterexample(session, tally, results)
        return [tally.measurement() for tally in tallies[:BARS]]

    def _draw(self, session: Session, results: list[Any], count: int) -> None:
        start, count = self.first_state + len(results), math.ceil(count / SHARING) * SHARING
        results += self.sample(session, self.values, self.setup, range(start, start + count))

    def _counterexample(self, session: Session, tally: Tally, results: list[Any]) -> Counterexample:
        seen = tally.measurement()
        states = range(self.first_state, self.first_state + tally.samples)
        example = self._shown_plainly(session, self.plainest(tally, results), tally.samples)
        if example is None:
            program = self.program(self.setup, states, *_conclusion(tally))
            example = self._in_words(tally, program)
        facts = self.values | {
            "event": tally.event.tag,
            "hits": tally.hits,
            "too_few": tally.hits < seen.low,
        }
        facts |= self.look_closer(session, tally, results, example)
        example.mistake = self.diagnose(session, facts | {"results": results})
        return example

    def plainest(self, tally: Tally, results: list[Any]) -> Tally:
        """The event to speak of, for this one that failed."""
        return tally

    def _shown_plainly(
        self, session: Session, failed: Tally, samples: int
    ) -> Counterexample | None:
        """Again, on seeds that a student would choose, and on so many that no doubt is left."""
        event = failed.event
        enough = math.ceil(PLAIN_HITS / event.chance / event.each) * event.block
        samples = max(2 * samples, enough if enough <= MOST_SURVEYED else 0)
        statements, call = split(self.check.run)
        if statements:
            body = textwrap.indent(f"{statements}\nreturn {call}", "    ")
            drawing = f"def sample(rng):\n{body}\n\nresults = [sample(Random(seed))"
        else:
            drawing = f"results = [{substitute(call, {'rng': 'Random(seed)'})}"
        drawing = f"{self.setup}\n{drawing} for seed in range({samples})]".strip()
        with session.extra_time(PLAIN_SECONDS), suppress(Exception):  # they may have any shape
            results = prober(session, seconds=PLAIN_SECONDS)(f"{drawing}\nresults")
            tally = Tally(event, failed.tests)
            if isinstance(results, list) and tally.add(results):
                return self._in_words(tally, "\n".join([drawing, *_conclusion(tally)]))
        return None

    def _in_words(self, tally: Tally, program: str) -> Counterexample:
        seen, event = tally.measurement(), tally.event
        about = f"about {seen.expected:,.0f}" if seen.expected >= 0.5 else "almost no"
        happened = f"there were {tally.hits:,}, of {tally.trials:,}"
        if not tally.hits and (value := re.fullmatch(r"draws of (\d+)(.*)", event.name)):
            happened = f"{value[1]} never came up{value[2]} in {tally.trials:,} draws"
        return Counterexample(
            Failure(seen.expected, tally.hits),
            f"{Claim(self.check.run, setup=self.setup).say_ran()}, {tally.samples:,} times",
            f"{about} {seen.name}",
            happened,
            program,
            measurements=[seen],
            histogram=[Bar(label="count", measured=tally.hits, expected=seen.expected)],
        )

    def look_closer(
        self, session: Session, tally: Tally, results: list[Any], example: Counterexample
    ) -> dict[str, Any]:
        """Further facts for naming the mistake."""
        return {}


def _conclusion(tally: Tally) -> list[str]:
    seen = tally.measurement()
    holds = f"hits >= {seen.low:.0f}" if tally.hits < seen.low else f"hits <= {seen.high:.0f}"
    return [
        f"hits = {tally.event.counter}",
        f"assert {holds}, hits  # about {seen.expected:.0f} is right",
    ]


class UniformRunner(FrequencyRunner):
    check: Uniform

    def events(self) -> Iterable[Event]:
        return events.uniform(self.check)

    def plan(self) -> None:
        super().plan()
        self.values, self.setup = {"n": self.check.n}, f"n = {self.check.n}"

    def plainest(self, tally: Tally, results: list[Any]) -> Tally:
        if tally.event.tag != "missing":
            return tally
        counts = Counter(chain.from_iterable(results))
        event = events.draws_of(
            self.check, min(range(self.check.n), key=counts.__getitem__), "", [0]
        )
        return Tally(event, [RateTest(event.chance, event.chance / 4, self.alpha, self.beta)])

    def sample(
        self, session: Session, values: dict[str, Any], setup: str, states: range
    ) -> list[Any]:
        batch, length, n = (
            super().sample(session, values, setup, states),
            self.check.length,
            self.check.n,
        )
        are_lists = all(isinstance(draw, list) and len(draw) == length for draw in batch)
        if not (are_lists and are_ints(list(chain.from_iterable(batch)), len(batch) * length, n)):
            holds, says = (
                f"are_ints(result, {length}, n)",
                f"{length} whole numbers from 0 to {n - 1}",
            )
            for state, draw in zip(states, batch, strict=True):
                self.require(session, values, setup, state, draw, holds, says)
        return batch

    def look_closer(
        self, session: Session, tally: Tally, results: list[Any], example: Counterexample
    ) -> dict[str, Any]:
        check = self.check
        wanted = 0 if check.end_weight is None else LEAST_SURVEYED
        # Weights of single values matter only when the fault is in one.
        if tally.event.tag in ("lowest", "highest") and tally.hits:
            wanted = SIGHTINGS * check.n // check.length
        with session.extra_time(10), suppress(Broken):
            if len(results) < wanted <= MOST_SURVEYED:
                self._draw(session, results, wanted - len(results))
        counts = Counter(chain.from_iterable(results))
        fair = counts.total() / check.n
        example.histogram = _histogram(counts, check.n, tally.event.tag)
        return {
            "counts": counts,
            "share": lambda *values: sum(counts[x] for x in values) / len(values) / fair,
        }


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
