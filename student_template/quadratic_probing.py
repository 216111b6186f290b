"""Quadratic probing. The statement is in quadratic_probing.md."""

from collections.abc import Callable
from typing import Any


class QuadraticProbingTable:
    """A table with a fixed number of slots. Probe i is slot (home + i * i) % capacity."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        raise NotImplementedError

    def insert(self, key: Any, value: Any) -> None:
        """Store the value. Raise OverflowError if a new key's path has no free slot."""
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
