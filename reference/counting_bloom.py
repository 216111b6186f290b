"""A Bloom filter with small counters in place of bits, so that items can be removed."""

from collections.abc import Callable, Sequence
from math import e
from typing import Any

FULL = 15  # the most that four bits hold


class CountingBloomFilter:
    """A filter of m counters. Each function moves the counter at h(item) % m by one."""

    def __init__(self, m: int, hash_fns: Sequence[Callable[[Any], int]]) -> None:
        """Make an empty filter. Raise ValueError if m < 1 or there is no function."""
        if m < 1 or not hash_fns:
            raise ValueError("need at least one counter and one hash function")
        self._hash_fns = list(hash_fns)
        self._counters = [0] * m

    def add(self, item: Any) -> None:
        """Raise the item's counters, but none past 15."""
        for position in self._positions(item):
            if self._counters[position] < FULL:
                self._counters[position] += 1

    def remove(self, item: Any) -> None:
        """Lower the item's counters. Raise KeyError if it is not present."""
        if item not in self:
            raise KeyError(item)
        for position in self._positions(item):
            # A full counter has lost count. Lowering it could lose an item that is still there.
            if 0 < self._counters[position] < FULL:
                self._counters[position] -= 1

    def __contains__(self, item: Any) -> bool:
        """Return whether none of the item's counters is 0."""
        return all(self._counters[position] for position in self._positions(item))

    def counters(self) -> list[int]:
        """Return the m counters."""
        return list(self._counters)

    def _positions(self, item: Any) -> list[int]:
        return [h(item) % len(self._counters) for h in self._hash_fns]


def overflow_bound(n: int, k: int, m: int, j: int) -> float:
    """Return a bound on the chance that one counter reaches j."""
    return (e * n * k / (j * m)) ** j
