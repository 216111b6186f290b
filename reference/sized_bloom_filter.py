"""A Bloom filter that works out its own size, and does its own hashing."""

from hashlib import shake_128
from math import ceil, log


class SizedBloomFilter:
    """A filter that errs at the rate p, once it holds n items."""

    def __init__(self, n: int, p: float) -> None:
        """Make an empty filter. Raise ValueError unless n >= 1 and 0 < p < 1."""
        if n < 1 or not 0 < p < 1:
            raise ValueError("need n >= 1 and 0 < p < 1")
        self._m = ceil(-n * log(p) / log(2) ** 2)
        self._k = max(1, round(self._m / n * log(2)))
        self._bits = bytearray(self._m)

    def add(self, item: str) -> None:
        """Set the item's bits."""
        for position in self._positions(item):
            self._bits[position] = 1

    def __contains__(self, item: str) -> bool:
        """Return whether all of the item's bits are set."""
        return all(self._bits[position] for position in self._positions(item))

    def _positions(self, item: str) -> list[int]:
        # One long digest, cut into pieces, behaves like k unrelated hashes.
        digest = shake_128(item.encode("utf-8")).digest(8 * self._k)
        pieces = (digest[8 * i : 8 * i + 8] for i in range(self._k))
        return [int.from_bytes(piece, "big") % self._m for piece in pieces]
