# A made-up student's work, for the demo.
"""A universal family of hash functions for IP addresses."""

from collections.abc import Sequence
from math import isqrt
from random import Random


def hash_ip(coefficients: Sequence[int], ip: Sequence[int], n: int) -> int:
    """Return the dot product of four coefficients and the address, modulo n."""
    return sum(a * x for a, x in zip(coefficients, ip, strict=True)) % n


class UniversalIPHash:
    """One member of the family, chosen at random."""

    coefficients: tuple[int, ...]

    def __init__(self, n: int, rng: Random) -> None:
        """Draw the coefficients. Raise ValueError unless n is a prime above 255."""
        # Two addresses differ in some part by d, with 0 < |d| < n. As n is prime, d has an
        # inverse, so exactly one of that coefficient's n values makes them collide.
        if n <= 255 or not _has_no_divisor(n):
            raise ValueError("n must be a prime above 255")
        self._n = n
        self.coefficients = tuple(rng.randrange(1, n) for _ in range(4))

    def __call__(self, ip: Sequence[int]) -> int:
        """Return the address's hash, from 0 to n - 1."""
        return hash_ip(self.coefficients, ip, self._n)


def _has_no_divisor(n: int) -> bool:
    return all(n % d for d in range(2, isqrt(n) + 1))
