"""A counting Bloom filter. The statement is in counting_bloom.md."""

from collections.abc import Callable, Sequence
from typing import Any


class CountingBloomFilter:
    """A filter of m counters. Each function moves the counter at h(item) % m by one."""

    def __init__(self, m: int, hash_fns: Sequence[Callable[[Any], int]]) -> None:
        """Make an empty filter. Raise ValueError if m < 1 or there is no function."""
        raise NotImplementedError

    def add(self, item: Any) -> None:
        """Raise the item's counters, but none past 15."""
        raise NotImplementedError

    def remove(self, item: Any) -> None:
        """Lower the item's counters. Raise KeyError if it is not present."""
        raise NotImplementedError

    def __contains__(self, item: Any) -> bool:
        """Return whether none of the item's counters is 0."""
        raise NotImplementedError

    def counters(self) -> list[int]:
        """Return the m counters."""
        raise NotImplementedError


def overflow_bound(n: int, k: int, m: int, j: int) -> float:
    """Return a bound on the chance that one counter reaches j."""
    raise NotImplementedError
