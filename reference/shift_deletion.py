"""Linear probing without deleted marks: a removal closes the gap that it leaves."""

from collections.abc import Callable
from typing import Any


class ShiftDeletionTable:
    """A table in which no empty slot ever lies between a key's home and its slot."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._hash_fn = hash_fn
        self._slots: list[Any] = [None] * capacity
        self._size = 0

    def insert(self, key: Any, value: Any) -> None:
        """Store the value. Raise OverflowError if the key is new and no slot is empty."""
        index = self._search(key)
        if index is None:
            raise OverflowError("the table is full")
        if self._slots[index] is None:
            self._size += 1
        self._slots[index] = (key, value)

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        index = self._search(key)
        return None if index is None or self._slots[index] is None else self._slots[index][1]

    def remove(self, key: Any) -> Any:
        """Take the key out and return its value, or None if it is not there."""
        gap = self._search(key)
        if gap is None or self._slots[gap] is None:
            return None
        value, capacity = self._slots[gap][1], len(self._slots)
        self._slots[gap] = None
        self._size -= 1
        index = (gap + 1) % capacity
        while self._slots[index] is not None:
            home = self._hash_fn(self._slots[index][0]) % capacity
            # A key may move into the gap only if the gap lies on its way from home.
            if (index - home) % capacity >= (index - gap) % capacity:
                self._slots[gap], self._slots[index] = self._slots[index], None
                gap = index
            index = (index + 1) % capacity
        return value

    def __len__(self) -> int:
        """Return the number of keys."""
        return self._size

    def slots(self) -> list[Any]:
        """Return None or (key, value) for each slot."""
        return list(self._slots)

    def _search(self, key: Any) -> int | None:
        # Returns the slot that holds the key or else should, or None in a full table.
        capacity = len(self._slots)
        home = self._hash_fn(key) % capacity
        for i in range(capacity):
            slot = self._slots[(home + i) % capacity]
            if slot is None or slot[0] == key:
                return (home + i) % capacity
        return None
