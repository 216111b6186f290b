"""The sequences of calls on which a class is compared with the author's."""

import itertools
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from hypothesis import strategies as st

from grader.cases.examples import sample
from grader.cases.inputs import all_values, ends, strategy
from grader.cases.machine import POOL, Call, Run, Subject, sample_runs
from grader.snippets import names_in, substitute
from grader.spec.checks import Compare
from grader.spec.domains import Domain

USUAL_LENGTH, MOST_SHORT, LONG = 10, 200, 48


class Planned(NamedTuple):
    source: str
    # As the spec has it, before the inputs are written in.
    pattern: str
    is_compared: bool


def subject_of(check: Compare) -> Subject:
    """Each input has a pool of values, so that a later call meets what an earlier one left."""
    pools = {name: _pool(domain) for name, domain in check.given.items()}
    updates, queries = (
        tuple((source, len(_inputs_of(source, check))) for source in sources)
        for sources in (check.updates, check.queries)
    )
    return Subject(st.fixed_dictionaries(pools), updates, queries, check.length or USUAL_LENGTH)


def _pool(domain: Domain) -> st.SearchStrategy[list[Any]]:
    if 0 < len(few := all_values(domain, POOL)) <= POOL:
        return st.permutations(few)
    return st.lists(strategy(domain), min_size=POOL // 2, max_size=POOL)


def _inputs_of(source: str, check: Compare) -> list[str]:
    return [name for name in check.given if name in names_in(source)]


def planned(run: Run, check: Compare) -> list[Planned]:
    """`run` and then the calls, each with its inputs written in."""

    def written(source: str, picks: Iterable[int]) -> Planned:
        picked = zip(_inputs_of(source, check), picks, strict=False)
        values = {name: run.setup[name][pick % len(run.setup[name])] for name, pick in picked}
        text = substitute(source, {name: repr(value) for name, value in values.items()})
        return Planned(text, source, source in check.queries)

    return [written(check.run, itertools.repeat(0)), *(written(*x) for x in run.calls)]


def watched(run: Run, check: Compare) -> Run:
    """With every query after every update: on that update's inputs, and on the first ones."""
    calls = []
    for call in (x for x in run.calls if x.name in check.updates):
        picks = dict(zip(_inputs_of(call.name, check), call.picks, strict=True))
        calls += [call, *_queries(check, [picks, {}])]
    return Run(run.setup, calls)


def _queries(check: Compare, picks: list[dict[str, int]]) -> list[Call]:
    calls = (
        Call(query, tuple(picked.get(name, 0) for name in _inputs_of(query, check)))
        for query in check.queries
        for picked in picks
    )
    return list(dict.fromkeys(calls))


def _call(source: str, pick: int, check: Compare) -> Call:
    return Call(source, (pick,) * len(_inputs_of(source, check)))


def drawn_runs(check: Compare, seed: int) -> list[Run]:
    """Also as they are drawn, since a query may itself change the object."""
    runs = sample_runs(subject_of(check), check.cases, seed)
    return [*runs, *(watched(run, check) for run in runs)]


def hard_runs(check: Compare, seed: int) -> Iterator[Run]:
    """Every short history, so that a failure shows on few calls. Then some that fill the object."""
    pools = {name: _different_values(domain, seed) for name, domain in check.given.items()}
    calls = list(dict.fromkeys(_call(x, pick, check) for x in check.updates for pick in (0, 1)))
    lengths = range(min(check.length or 4, 4) + 1)
    histories = (x for n in lengths for x in itertools.product(calls, repeat=n) if _is_first(x))
    asked = _queries(check, [{}, dict.fromkeys(check.given, 1)])
    for history in itertools.islice(histories, MOST_SHORT):
        yield Run(pools, [*history, *asked])
    with_inputs = [x for x in check.updates if _inputs_of(x, check)]
    for filling, other in itertools.product(with_inputs[:2], check.updates):
        start = [_call(filling, 0, check), _call(other, 0, check)]
        rest = [_call(filling, pick, check) for pick in range(1, LONG)]
        yield watched(Run(pools, [*start, *rest][: check.length]), check)


def _is_first(history: tuple[Call, ...]) -> bool:
    """Of two histories that differ only in which input comes first."""
    return next((call.picks[0] for call in history if call.picks), 0) == 0


def _different_values(domain: Domain, seed: int) -> list[Any]:
    """The smallest first, which makes a small object that soon has to grow."""
    values = all_values(domain, LONG) or [
        *ends(domain)[:1],
        *sample(strategy(domain), 2 * LONG, seed),
    ]
    return list({repr(value): value for value in values}.values())
