"""The one state machine. Its rules are a class's calls, and Hypothesis chooses among them."""

import sys
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

import hypothesis
from hypothesis import stateful
from hypothesis import strategies as st

from grader.cases.examples import isolated, settings

# An argument is picked from a pool of at most this many, so that it recurs.
POOL = 8
# Beyond this many in one go, Hypothesis mostly varies the runs that it already has.
RUNS_AT_ONCE = 10


class Call(NamedTuple):
    name: str
    # For each argument, its place in the pool.
    picks: tuple[int, ...]


class Run(NamedTuple):
    # What the object is made from, and the pools.
    setup: Any
    calls: list[Call]


class Subject(NamedTuple):
    """A class under test. Each call has its number of arguments."""

    setup: st.SearchStrategy[Any]
    changes: tuple[tuple[str, int], ...]
    queries: tuple[tuple[str, int], ...]
    steps: int
    # Changes that mean little until another has been made, such as removing.
    not_first: tuple[str, ...] = ()


def machine(
    subject: Subject, finish: Callable[[Run], None]
) -> type[stateful.RuleBasedStateMachine]:
    """Each run ends in `finish`, which stores it, or tries it and raises."""
    queries = st.one_of([_calls(name, count) for name, count in subject.queries])

    class Sequences(stateful.RuleBasedStateMachine):
        run: Run | None = None

        @stateful.initialize(setup=subject.setup)
        def create(self, setup: Any) -> None:
            self.run = Run(setup, [])

        def teardown(self) -> None:
            # Hypothesis also comes here when it gives a run up.
            if self.run and self.run.calls and sys.exc_info()[0] is None:
                finish(self.run)

    def rule_for(name: str, count: int) -> Any:
        # Hypothesis switches rules off at random, so queries ride along: no run goes unchecked.
        @stateful.precondition(lambda self: bool(self.run.calls) or name not in subject.not_first)
        @stateful.rule(call=_calls(name, count), query=st.none() | queries)
        def step(self: Any, call: Call, query: Call | None) -> None:
            self.run.calls.extend(filter(None, [call, query]))

        return step

    rules = {}
    for number, (name, count) in enumerate(subject.changes or subject.queries):
        rule = rules[f"call_{number}"] = rule_for(name, count)
        rule.__name__ = f"call_{number}"
    return type("Sequences", (Sequences,), rules)


def _calls(name: str, count: int) -> st.SearchStrategy[Call]:
    picks = st.tuples(*[st.integers(0, POOL - 1)] * count)
    return picks.map(lambda picked: Call(name, picked))


def drive(subject: Subject, finish: Callable[[Run], None], seed: int, shrink: bool) -> None:
    seeded = hypothesis.seed(seed)(machine(subject, finish))
    chosen = hypothesis.settings(settings(RUNS_AT_ONCE, shrink), stateful_step_count=subject.steps)
    stateful.run_state_machine_as_test(seeded, settings=chosen)


def sample_runs(subject: Subject, count: int, seed: int) -> list[Run]:
    runs: list[Run] = []
    for batch in range(count):
        drawn: list[Run] = []
        drive(subject, drawn.append, seed + batch, shrink=False)
        # Hypothesis starts with the simplest calls that there are, and tries them several times.
        runs += [run for run in drawn if run.calls != drawn[0].calls] or drawn
        if len(runs) >= count:
            break
    return runs[:count]


class _Failed(Exception):
    pass


class _OutOfTime(BaseException):
    """Hypothesis lets this through, as it does Ctrl-C."""


def search(subject: Subject, fails: Callable[[Run], bool], seed: int, deadline: float) -> int:
    """Try a batch, and shrink a failure until time is up. Returns how many runs were tried."""
    tried = 0

    def finish(run: Run) -> None:
        nonlocal tried
        if tried and time.monotonic() > deadline:
            raise _OutOfTime
        tried += 1
        if fails(run):
            raise _Failed

    with isolated(), suppress(_Failed, _OutOfTime, hypothesis.errors.Flaky):
        drive(subject, finish, seed, shrink=True)
    return tried
