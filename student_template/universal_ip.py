"""A universal family for IP addresses. The statement is in universal_ip.md."""

from collections.abc import Sequence
from random import Random


def hash_ip(coefficients: Sequence[int], ip: Sequence[int], n: int) -> int:
    """Return the dot product of four coefficients and the address, modulo n."""
    raise NotImplementedError


class UniversalIPHash:
    """One member of the family, chosen at random."""

    coefficients: tuple[int, ...]

    def __init__(self, n: int, rng: Random) -> None:
        """Draw the coefficients. Raise ValueError unless n is a prime above 255."""
        raise NotImplementedError

    def __call__(self, ip: Sequence[int]) -> int:
        """Return the address's hash, from 0 to n - 1."""
        raise NotImplementedError
