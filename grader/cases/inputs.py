"""The cases of a check on functions: inputs from the declared domains."""

import itertools
import math
from typing import Any

from hypothesis import strategies as st

from grader.cases.examples import sample
from grader.formulas import is_prime, next_prime
from grader.snippets import evaluate
from grader.spec.checks import Generated
from grader.spec.domains import Domain

MOST_CORNERS = 64


def strategy(domain: Domain) -> st.SearchStrategy[Any]:
    shortest, longest = domain.size
    if domain.ints:
        return _integers(*domain.ints)
    if domain.primes:
        low, high = ends(domain)
        return _integers(low, high).map(next_prime)
    if domain.floats:
        low, high = domain.floats
        anywhere = st.floats(low, high)
        if low <= 0:
            return anywhere
        # Each order of magnitude is as likely as any other.
        spread = st.integers(0, 9999).map(lambda i: min(high, low * (high / low) ** (i / 9999)))
        return spread | anywhere
    if domain.text:
        letters = st.lists(st.sampled_from(domain.text), min_size=shortest, max_size=longest)
        return letters.map("".join)
    if domain.items:
        unique_by = repr if domain.unique else None
        return st.lists(
            strategy(domain.items), min_size=shortest, max_size=longest, unique_by=unique_by
        )
    return st.sampled_from(domain.one_of or [])


def _integers(low: int, high: int) -> st.SearchStrategy[int]:
    """Small, middling and large numbers alike, however wide the range."""
    near = min(max(low, 0), high)
    widths = [width for width in (12, 1000, 10**6) if width < high - low]
    ranges = [st.integers(max(low, near - width), min(high, near + width)) for width in widths]
    return st.one_of(*ranges, st.integers(low, high))


def ends(domain: Domain) -> list[Any]:
    if domain.primes:
        low, high = domain.primes
        return [next_prime(low), next(filter(is_prime, range(high, 0, -1)))]
    if domain.text:
        return [domain.text[0] * domain.size[0], domain.text[-1] * domain.size[1]]
    if domain.items and not domain.unique:
        inner = ends(domain.items)
        return [inner[:1] * domain.size[0], inner[-1:] * domain.size[1]] if inner else []
    return list(domain.ints or domain.floats or domain.one_of or [])


def all_values(domain: Domain, most: int) -> list[Any]:
    if domain.ints and domain.ints[1] - domain.ints[0] < most:
        return list(range(domain.ints[0], domain.ints[1] + 1))
    return domain.one_of or []


def draw(check: Generated, seed: int) -> list[dict[str, Any]]:
    drawn = _rows(check, seed)
    if not drawn and not check.also:
        raise ValueError("`where` leaves no case to try")
    # Inputs are kept as source, because JSON cannot hold every float.
    written = [{name: repr(x) for name, x in row.items()} for row in drawn + check.also]
    return [{"inputs": row, "fixed": i >= len(drawn)} for i, row in enumerate(written)]


def _rows(check: Generated, seed: int) -> list[dict[str, Any]]:
    """Every combination where there are few, else a sample and the corners. Smallest first."""
    domains = check.given.values()
    everything = [all_values(domain, check.cases) for domain in domains]
    rows: list[Any]
    if 0 < math.prod(map(len, everything)) <= max(check.cases, 1):
        rows = list(itertools.product(*everything))
    else:
        rows = sample(st.tuples(*map(strategy, domains)), check.cases, seed)
        rows += itertools.islice(itertools.product(*map(ends, domains)), MOST_CORNERS)
    distinct = sorted({repr(row): row for row in rows}.items(), key=lambda pair: len(pair[0]))
    drawn = [dict(zip(check.given, row, strict=True)) for _, row in distinct]
    return [inputs for inputs in drawn if not check.where or evaluate(check.where, inputs)]
