"""What a spec's expected values can use. Counterexamples quote these, so each stands alone."""

import math
from base64 import urlsafe_b64encode
from collections import Counter
from fractions import Fraction
from hashlib import blake2b
from itertools import combinations, count, permutations, product
from math import isclose, isqrt
from random import Random
from typing import Any


def is_prime(n: int) -> bool:
    return n > 1 and all(n % d for d in range(2, isqrt(n) + 1))


def next_prime(n: int) -> int:
    """The smallest prime that is at least n."""
    return next(filter(is_prime, count(n)))


def same(actual: Any, expected: Any) -> bool:
    """Equal by the course's rules: a tuple is a list, and floats are close."""
    if isinstance(expected, list | tuple):
        return (
            isinstance(actual, list | tuple)
            and len(actual) == len(expected)
            and all(map(same, actual, expected))
        )
    if isinstance(expected, dict):
        return (
            isinstance(actual, dict)
            and actual.keys() == expected.keys()
            and all(same(actual[key], expected[key]) for key in expected)
        )
    if isinstance(expected, float):
        return (
            isinstance(actual, float) or (isinstance(actual, int) and abs(actual) < 10**308)
        ) and (
            isclose(actual, expected, rel_tol=1e-4, abs_tol=1e-300)
            or repr(actual) == repr(expected)
        )
    kind = int if isinstance(expected, int) else type(expected)
    return isinstance(actual, kind) and bool(actual == expected)


def in_any_order(actual: Any, expected: list[Any]) -> bool:
    def text(item: Any) -> str:
        return repr(list(item) if isinstance(item, tuple) else item)

    return same(sorted(actual, key=text), sorted(expected, key=text))


def random_text(i: int) -> str:
    """Twelve characters with no pattern to them."""
    return urlsafe_b64encode(blake2b(str(i).encode(), digest_size=9).digest()).decode()


def anagram(i: int) -> str:
    """Each number below 14! gives another order of the same letters."""
    letters, text = list("abcdefghijklmn"), ""
    while letters:
        i, place = divmod(i, len(letters))
        text += letters.pop(place)
    return text


def blocks(items: list[Any], size: int) -> list[list[Any]]:
    return [items[start : start + size] for start in range(0, len(items) - size + 1, size)]


def is_flat(points: list[list[int]], n: int) -> bool:
    """Whether d + 1 points of d coordinates obey one linear equation modulo the prime n."""
    rows = [[(x - y) % n for x, y in zip(point, points[0], strict=True)] for point in points[1:]]
    for column in range(len(rows)):
        pivot = next((row for row in rows if row[column]), None)
        if pivot is None:
            return True
        rows.remove(pivot)
        rows = [
            [(x * pivot[column] - y * row[column]) % n for x, y in zip(row, pivot, strict=True)]
            for row in rows
        ]
    return False


def in_filter(values: list[list[int]], members: int) -> list[bool]:
    """From each hash function's values: which keys a Bloom filter of the first few holds."""
    ones = set().union(*(column[:members] for column in values))
    rest = zip(*(column[members:] for column in values), strict=True)
    return [True] * members + list(map(ones.issuperset, rest))


def are_ints(values: Any, length: int, below: int) -> bool:
    """Whether this is a list of so many whole numbers from 0 to below - 1."""
    return (
        isinstance(values, list | tuple)
        and len(values) == length
        and all(issubclass(kind, int) for kind in set(map(type, values)))
        and min(values, default=0) >= 0
        and max(values, default=0) < below
    )


NAMES: dict[str, Any] = {
    # math.pow would hide the built-in one, which also takes a modulus.
    **{name: x for name, x in vars(math).items() if name != "pow" and not name.startswith("_")},
    **{x.__name__: x for x in (is_prime, next_prime, same, blocks, is_flat, in_filter, are_ints)},
    **{x.__name__: x for x in (in_any_order, random_text, anagram)},
    **{
        x.__name__: x
        for x in (Counter, Fraction, Random, combinations, count, permutations, product)
    },
}
