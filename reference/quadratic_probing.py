"""A hash table that resolves collisions by quadratic probing, and marks deleted slots."""

from collections.abc import Callable
from typing import Any

# A key is always wrapped in a pair, so no key can be mistaken for these two.
EMPTY, DELETED = None, "DELETED"


class QuadraticProbingTable:
    """A table with a fixed number of slots. Probe i is slot (home + i * i) % capacity."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._hash_fn = hash_fn
        self._slots: list[Any] = [EMPTY] * capacity
        self._size = 0

    def insert(self, key: Any, value: Any) -> None:
        """Store the value. Raise OverflowError if a new key's path has no free slot."""
        index, free = self._search(key)
        if index is None:
            if free is None:
                raise OverflowError("no free slot on the key's path")
            index = free
            self._size += 1
        self._slots[index] = (key, value)

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        index, _ = self._search(key)
        return None if index is None else self._slots[index][1]

    def remove(self, key: Any) -> Any:
        """Mark the key's slot as deleted and return its value, or None if it is not there."""
        index, _ = self._search(key)
        if index is None:
            return None
        value = self._slots[index][1]
        # Not EMPTY: keys that probed past this slot must stay reachable.
        self._slots[index] = DELETED
        self._size -= 1
        return value

    def __len__(self) -> int:
        """Return the number of keys."""
        return self._size

    def slots(self) -> list[Any]:
        """Return None, "DELETED" or (key, value) for each slot."""
        return list(self._slots)

    def _search(self, key: Any) -> tuple[int | None, int | None]:
        # Returns the key's slot, and the first free slot on its path. A free slot does not
        # end the search unless it is empty: the key may lie beyond a deleted one.
        capacity = len(self._slots)
        home = self._hash_fn(key) % capacity
        free = None
        for i in range(capacity):
            index = (home + i * i) % capacity
            slot = self._slots[index]
            if slot is EMPTY or slot is DELETED:
                if free is None:
                    free = index
                if slot is EMPTY:
                    break
            elif slot[0] == key:
                return index, free
        return None, free
