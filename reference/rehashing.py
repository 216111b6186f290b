"""Two tables that change their capacity, so that operations stay O(1), amortised."""

from collections.abc import Callable
from math import isqrt
from typing import Any

EMPTY, DELETED = None, "DELETED"


class GrowingTable:
    """Linear probing that rebuilds itself, and so is never full."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int], max_load: float) -> None:
        """Make an empty table. Raise ValueError unless capacity >= 1 and 0 < max_load < 1."""
        if capacity < 1 or not 0 < max_load < 1:
            raise ValueError("need capacity >= 1 and 0 < max_load < 1")
        self._hash_fn, self._max_load = hash_fn, max_load
        self._slots: list[Any] = [EMPTY] * capacity
        self._keys = self._deleted = 0

    def insert(self, key: Any, value: Any) -> None:
        """Store the value, and rebuild if a new key leaves too few slots empty."""
        index, found = self._search(key)
        if self._slots[index] is DELETED:
            self._deleted -= 1
        self._slots[index] = (key, value)
        if not found:
            self._keys += 1
            # Deleted slots lengthen searches just as keys do.
            if (self._keys + self._deleted) / len(self._slots) > self._max_load:
                self._rebuild()

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        index, found = self._search(key)
        return self._slots[index][1] if found else None

    def remove(self, key: Any) -> Any:
        """Mark the key's slot as deleted and return its value, or None if it is not there."""
        index, found = self._search(key)
        if not found:
            return None
        value, self._slots[index] = self._slots[index][1], DELETED
        self._keys -= 1
        self._deleted += 1
        return value

    def __len__(self) -> int:
        """Return the number of keys."""
        return self._keys

    def slots(self) -> list[Any]:
        """Return None, "DELETED" or (key, value) for each slot."""
        return list(self._slots)

    def _search(self, key: Any) -> tuple[int, bool]:
        # The load is below 1, so there is always an empty slot to stop at.
        index, free = self._hash_fn(key) % len(self._slots), None
        while (slot := self._slots[index]) is not EMPTY:
            if slot is DELETED:
                free = index if free is None else free
            elif slot[0] == key:
                return index, True
            index = (index + 1) % len(self._slots)
        return index if free is None else free, False

    def _rebuild(self) -> None:
        capacity = len(self._slots)
        # If it was mostly deleted marks that filled the table, dropping them is enough.
        if self._keys / capacity > self._max_load / 2:
            capacity = _next_prime(2 * capacity)
            while self._keys / capacity > self._max_load:
                capacity = _next_prime(2 * capacity)
        pairs = [slot for slot in self._slots if slot is not EMPTY and slot is not DELETED]
        self._slots, self._deleted = [EMPTY] * capacity, 0
        for pair in pairs:
            self._slots[self._search(pair[0])[0]] = pair


class ResizingChainTable:
    """Separate chaining that keeps its load between 1/8 and 3/4."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._hash, self._smallest = hash_fn, capacity
        self._chains: list[list[tuple[Any, Any]]] = [[] for _ in range(capacity)]
        self._size = 0

    def insert(self, key: Any, value: Any) -> None:
        """Store the value, and double the capacity if a new key takes the load above 3/4."""
        chain, position = self._locate(key)
        if position is not None:
            chain[position] = (key, value)
            return
        chain.append((key, value))
        self._size += 1
        if self._size / len(self._chains) > 3 / 4:
            self._resize(2 * len(self._chains))

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        chain, position = self._locate(key)
        return None if position is None else chain[position][1]

    def remove(self, key: Any) -> Any:
        """Take the key out and return its value, halving the capacity below a load of 1/8."""
        chain, position = self._locate(key)
        if position is None:
            return None
        _, value = chain.pop(position)
        self._size -= 1
        # The gap between 1/8 and 3/4 keeps one key from causing resize after resize.
        if self._size / len(self._chains) < 1 / 8 and len(self._chains) > self._smallest:
            self._resize(len(self._chains) // 2)
        return value

    def __len__(self) -> int:
        """Return the number of keys."""
        return self._size

    def buckets(self) -> list[list[tuple[Any, Any]]]:
        """Return each bucket's (key, value) pairs, in any order."""
        return [list(chain) for chain in self._chains]

    def _locate(self, key: Any) -> tuple[list[tuple[Any, Any]], int | None]:
        chain = self._chains[self._hash(key) % len(self._chains)]
        return chain, next((i for i, pair in enumerate(chain) if pair[0] == key), None)

    def _resize(self, capacity: int) -> None:
        old, self._chains = self._chains, [[] for _ in range(capacity)]
        for chain in old:
            for pair in chain:
                self._chains[self._hash(pair[0]) % capacity].append(pair)


def _next_prime(n: int) -> int:
    while any(n % d == 0 for d in range(2, isqrt(n) + 1)):
        n += 1
    return n
