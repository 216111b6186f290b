"""Tables that resize. The statement is in rehashing.md."""

from collections.abc import Callable
from typing import Any


class GrowingTable:
    """Linear probing that rebuilds itself, and so is never full."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int], max_load: float) -> None:
        """Make an empty table. Raise ValueError unless capacity >= 1 and 0 < max_load < 1."""
        raise NotImplementedError

    def insert(self, key: Any, value: Any) -> None:
        """Store the value, and rebuild if a new key leaves too few slots empty."""
        raise NotImplementedError

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        raise NotImplementedError

    def remove(self, key: Any) -> Any:
        """Mark the key's slot as deleted and return its value, or None if it is not there."""
        raise NotImplementedError

    def __len__(self) -> int:
        """Return the number of keys."""
        raise NotImplementedError

    def slots(self) -> list[Any]:
        """Return None, "DELETED" or (key, value) for each slot."""
        raise NotImplementedError


class ResizingChainTable:
    """Separate chaining that keeps its load between 1/8 and 3/4."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        raise NotImplementedError

    def insert(self, key: Any, value: Any) -> None:
        """Store the value, and double the capacity if a new key takes the load above 3/4."""
        raise NotImplementedError

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        raise NotImplementedError

    def remove(self, key: Any) -> Any:
        """Take the key out and return its value, halving the capacity below a load of 1/8."""
        raise NotImplementedError

    def __len__(self) -> int:
        """Return the number of keys."""
        raise NotImplementedError

    def buckets(self) -> list[list[tuple[Any, Any]]]:
        """Return each bucket's (key, value) pairs, in any order."""
        raise NotImplementedError
