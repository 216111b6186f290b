"""Cuckoo hashing. The statement is in cuckoo.md."""

from collections.abc import Callable
from typing import Any


class CuckooTable:
    """Two arrays of a fixed size, each with a hash function of its own."""

    def __init__(
        self, capacity: int, hash_fn: Callable[[Any], int], other_fn: Callable[[Any], int]
    ) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        raise NotImplementedError

    def insert(self, key: Any, value: Any) -> None:
        """Store the value. Raise OverflowError if that takes more than 16 evictions."""
        raise NotImplementedError

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        raise NotImplementedError

    def remove(self, key: Any) -> Any:
        """Take the key out and return its value, or None if it is not there."""
        raise NotImplementedError

    def __len__(self) -> int:
        """Return the number of keys."""
        raise NotImplementedError

    def slots(self) -> list[Any]:
        """Return None or (key, value) for each slot of the first array, and then the second."""
        raise NotImplementedError
