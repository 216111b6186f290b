"""A Bloom filter and its hash functions. The statement is in bloom_filter.md."""

from collections.abc import Callable, Sequence
from random import Random
from typing import Any


class BloomFilter:
    """A filter of m bits. An item's bits are h(item) % m for each hash function h."""

    def __init__(self, m: int, hash_fns: Sequence[Callable[[Any], int]]) -> None:
        """Make an empty filter. Raise ValueError if m < 1 or there is no function."""
        raise NotImplementedError

    def add(self, item: Any) -> None:
        """Set the item's bits."""
        raise NotImplementedError

    def __contains__(self, item: Any) -> bool:
        """Return whether all of the item's bits are set."""
        raise NotImplementedError

    def bits(self) -> list[int]:
        """Return the m bits, as zeros and ones."""
        raise NotImplementedError


def make_hashes(m: int, k: int, rng: Random) -> list[Callable[[str], int]]:
    """Return k hash functions from text to 0..m-1, chosen by rng."""
    raise NotImplementedError
