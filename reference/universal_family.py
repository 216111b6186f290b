"""A universal family for byte strings, and a test of universality by counting."""

from collections.abc import Callable, Sequence
from itertools import combinations
from math import isqrt
from random import Random
from typing import Any


class UniversalHash:
    """One member of the dot-product family for bytes keys of one length."""

    coefficients: tuple[int, ...]

    def __init__(self, n: int, length: int, rng: Random) -> None:
        """Draw the coefficients. Raise ValueError unless n is a prime above 255."""
        if n <= 255 or any(n % d == 0 for d in range(2, isqrt(n) + 1)):
            raise ValueError("n must be a prime above 255")
        self._n = n
        self.coefficients = tuple(rng.randrange(n) for _ in range(length))

    def __call__(self, key: bytes) -> int:
        """Return the key's hash. Raise ValueError for a key of another length."""
        if len(key) != len(self.coefficients):
            raise ValueError("the key has the wrong length")
        return sum(a * key[i] for i, a in enumerate(self.coefficients)) % self._n


def is_universal(family: Sequence[Callable[[Any], int]], universe: Sequence[Any], n: int) -> bool:
    """Return whether every two keys collide under at most 1/n of the functions."""
    for x, y in combinations(universe, 2):
        collisions = sum(h(x) == h(y) for h in family)
        if collisions * n > len(family):  # whole numbers, so that a tie is exact
            return False
    return True
