# A made-up student's work, for the demo.
"""Separate chaining. The statement is in chaining.md."""

from collections.abc import Callable
from typing import Any


class ChainingTable:
    """A table with a fixed number of buckets, each a chain of (key, value) pairs."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        raise NotImplementedError

    def insert(self, key: Any, value: Any) -> None:
        """Put a new key at the front of its chain, or give a present key the new value."""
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

    def buckets(self) -> list[list[tuple[Any, Any]]]:
        """Return each bucket's (key, value) pairs, front first."""
        raise NotImplementedError
