"""Simpler values to try, each within the declared domain."""

from collections.abc import Iterator
from typing import Any

from grader.formulas import next_prime
from grader.judge.replaying import without_chunks
from grader.spec.domains import Domain

PLAIN_FLOATS = [0.0, 0.5, 1.0, 0.25, 0.75, 0.1, 0.9, 2.0, -1.0, *(10.0**-i for i in range(2, 13))]


def simpler(domain: Domain, value: Any) -> Iterator[Any]:
    if domain.ints:
        yield from _integers(value, *domain.ints)
    elif domain.primes:
        yield from (p for p in map(next_prime, _integers(value, *domain.primes)) if p < value)
    elif domain.floats:
        rounded = [float(f"{value:.{digits}g}") for digits in range(1, 8)]
        low, high = domain.floats
        yield from (
            x
            for x in PLAIN_FLOATS + rounded
            if low <= x <= high and len(repr(x)) < len(repr(value))
        )
    elif domain.one_of:
        yield from domain.one_of[: [repr(x) for x in domain.one_of].index(repr(value))]
    elif domain.text:
        letters = Domain.model_construct(one_of=list(domain.text))
        yield from map("".join, _lists(domain, letters, list(value)))
    elif domain.items:
        yield from _lists(domain, domain.items, value)


def _integers(value: int, low: int, high: int) -> Iterator[int]:
    target = min(max(0, low), high)
    distance, sign = abs(value - target), 1 if value > target else -1
    near = [target + sign * i for i in range(min(distance, 4))]
    round_numbers = [sign * 10**i for i in range(1, len(str(abs(value))))]
    nearer = [value - sign * (distance >> i) for i in range(1, min(distance.bit_length(), 5))]
    one_less = [value - sign] if distance < 50 else []
    for x in [*near, *round_numbers, *nearer, *one_less]:
        if low <= x <= high and abs(x - target) < distance:
            yield x


def _lists(domain: Domain, items: Domain, value: list[Any]) -> Iterator[list[Any]]:
    yield from (shorter for shorter in without_chunks(value) if len(shorter) >= domain.size[0])
    for index, item in enumerate(value[:20]):
        for smaller in simpler(items, item):
            if not (domain.unique and smaller in value):
                yield [*value[:index], smaller, *value[index + 1 :]]
