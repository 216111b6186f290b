# A made-up student's work, for the demo.
"""A Bloom filter: a set that is very small, and sometimes says yes when it should not."""

from collections.abc import Callable, Sequence
from hashlib import blake2b
from random import Random
from typing import Any


class BloomFilter:
    """A filter of m bits. An item's bits are h(item) % m for each hash function h."""

    def __init__(self, m: int, hash_fns: Sequence[Callable[[Any], int]]) -> None:
        """Make an empty filter. Raise ValueError if m < 1 or there is no function."""
        if m < 1 or not hash_fns:
            raise ValueError("need at least one bit and one hash function")
        self._hash_fns = list(hash_fns)
        self._bits = [0] * m

    def add(self, item: Any) -> None:
        """Set the item's bits."""
        for position in self._positions(item):
            self._bits[position] = 1

    def __contains__(self, item: Any) -> bool:
        """Return whether all of the item's bits are set."""
        return all(self._bits[position] for position in self._positions(item))

    def bits(self) -> list[int]:
        """Return the m bits, as zeros and ones."""
        return list(self._bits)

    def _positions(self, item: Any) -> list[int]:
        return [h(item) % len(self._bits) for h in self._hash_fns]


def make_hashes(m: int, k: int, rng: Random) -> list[Callable[[str], int]]:
    """Return k hash functions from text to 0..m-1, chosen by rng."""
    # A good digest under different salts behaves like unrelated random functions.
    return [_salted_hash(m, rng.randbytes(16)) for _ in range(k)]


def _salted_hash(m: int, salt: bytes) -> Callable[[str], int]:
    def h(text: str) -> int:
        # 64 bits are so many more than m needs that the remainder is as good as uniform.
        digest = blake2b(salt + text.encode("utf-8"), digest_size=8).digest()
        return int.from_bytes(digest, "big") % m

    return h
