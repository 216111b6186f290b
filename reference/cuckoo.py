"""Cuckoo hashing: a search looks at two slots, however full the table is."""

from collections.abc import Callable
from typing import Any

MOST_EVICTIONS = 16


class CuckooTable:
    """Two arrays of a fixed size, each with a hash function of its own."""

    def __init__(
        self, capacity: int, hash_fn: Callable[[Any], int], other_fn: Callable[[Any], int]
    ) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._capacity, self._functions = capacity, (hash_fn, other_fn)
        self._slots: list[Any] = [None] * (2 * capacity)
        self._size = 0

    def insert(self, key: Any, value: Any) -> None:
        """Store the value. Raise OverflowError if that takes more than 16 evictions."""
        found = self._search(key)
        if found is not None:
            self._slots[found] = (key, value)
            return
        carried, visited = (key, value), []
        for evictions in range(MOST_EVICTIONS + 1):
            index = self._slot(carried[0], evictions % 2)
            carried, self._slots[index] = self._slots[index], carried
            if carried is None:
                self._size += 1
                return
            visited.append(index)
        # The same swaps, backwards, put every key where it was.
        for index in reversed(visited):
            carried, self._slots[index] = self._slots[index], carried
        raise OverflowError("too many evictions")

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        index = self._search(key)
        return None if index is None else self._slots[index][1]

    def remove(self, key: Any) -> Any:
        """Take the key out and return its value, or None if it is not there."""
        index = self._search(key)
        if index is None:
            return None
        value, self._slots[index] = self._slots[index][1], None
        self._size -= 1
        return value

    def __len__(self) -> int:
        """Return the number of keys."""
        return self._size

    def slots(self) -> list[Any]:
        """Return None or (key, value) for each slot of the first array, and then the second."""
        return list(self._slots)

    def _slot(self, key: Any, array: int) -> int:
        return array * self._capacity + self._functions[array](key) % self._capacity

    def _search(self, key: Any) -> int | None:
        for array in (0, 1):
            index = self._slot(key, array)
            if self._slots[index] is not None and self._slots[index][0] == key:
                return index
        return None
