"""Robin Hood hashing: linear probing in which the key that is further from home goes first."""

from collections.abc import Callable
from typing import Any


class RobinHoodTable:
    """A table with a fixed number of slots, and no marks for deleted keys."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._hash_fn = hash_fn
        self._slots: list[Any] = [None] * capacity
        self._size = 0

    def insert(self, key: Any, value: Any) -> None:
        """Store the value. Raise OverflowError if the key is new and no slot is empty."""
        found = self._search(key)
        if found is not None:
            self._slots[found] = (key, value)
            return
        capacity = len(self._slots)
        if self._size == capacity:
            raise OverflowError("the table is full")
        self._size += 1
        carried, index, distance = (key, value), self._hash_fn(key) % capacity, 0
        while self._slots[index] is not None:
            theirs = self._distance(index)
            if theirs < distance:
                carried, self._slots[index] = self._slots[index], carried
                distance = theirs
            index, distance = (index + 1) % capacity, distance + 1
        self._slots[index] = carried

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        index = self._search(key)
        return None if index is None else self._slots[index][1]

    def remove(self, key: Any) -> Any:
        """Take the key out and return its value, or None if it is not there."""
        gap = self._search(key)
        if gap is None:
            return None
        value, self._slots[gap] = self._slots[gap][1], None
        self._size -= 1
        after = (gap + 1) % len(self._slots)
        while self._slots[after] is not None and self._distance(after) > 0:
            self._slots[gap], self._slots[after] = self._slots[after], None
            gap, after = after, (after + 1) % len(self._slots)
        return value

    def __len__(self) -> int:
        """Return the number of keys."""
        return self._size

    def slots(self) -> list[Any]:
        """Return None or (key, value) for each slot."""
        return list(self._slots)

    def _distance(self, index: int) -> int:
        return (index - self._hash_fn(self._slots[index][0])) % len(self._slots)

    def _search(self, key: Any) -> int | None:
        capacity = len(self._slots)
        home = self._hash_fn(key) % capacity
        for i in range(capacity):
            index = (home + i) % capacity
            # Had the key come this far, it would have taken the slot of one nearer to its home.
            if self._slots[index] is None or self._distance(index) < i:
                return None
            if self._slots[index][0] == key:
                return index
        return None
