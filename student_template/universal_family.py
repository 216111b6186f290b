"""Universal families in general. The statement is in universal_family.md."""

from collections.abc import Callable, Sequence
from random import Random
from typing import Any


class UniversalHash:
    """One member of the dot-product family for bytes keys of one length."""

    coefficients: tuple[int, ...]

    def __init__(self, n: int, length: int, rng: Random) -> None:
        """Draw the coefficients. Raise ValueError unless n is a prime above 255."""
        raise NotImplementedError

    def __call__(self, key: bytes) -> int:
        """Return the key's hash. Raise ValueError for a key of another length."""
        raise NotImplementedError


def is_universal(family: Sequence[Callable[[Any], int]], universe: Sequence[Any], n: int) -> bool:
    """Return whether every two keys collide under at most 1/n of the functions."""
    raise NotImplementedError
