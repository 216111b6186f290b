"""Robin Hood hashing. The statement is in robin_hood.md."""

from collections.abc import Callable
from typing import Any


class RobinHoodTable:
    """A table with a fixed number of slots, and no marks for deleted keys."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        raise NotImplementedError

    def insert(self, key: Any, value: Any) -> None:
        """Store the value. Raise OverflowError if the key is new and no slot is empty."""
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
        """Return None or (key, value) for each slot."""
        raise NotImplementedError
