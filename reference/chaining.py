"""A hash table that resolves collisions by separate chaining."""

from collections.abc import Callable
from typing import Any


class ChainingTable:
    """A table with a fixed number of buckets, each a chain of (key, value) pairs."""

    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        """Make an empty table. Raise ValueError if capacity < 1."""
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._hash_fn = hash_fn
        self._chains: list[list[tuple[Any, Any]]] = [[] for _ in range(capacity)]
        self._size = 0

    def insert(self, key: Any, value: Any) -> None:
        """Put a new key at the front of its chain, or give a present key the new value."""
        chain, position = self._search(key)
        if position is None:
            chain.insert(0, (key, value))
            self._size += 1
        else:
            chain[position] = (key, value)

    def find(self, key: Any) -> Any:
        """Return the key's value, or None."""
        chain, position = self._search(key)
        return None if position is None else chain[position][1]

    def remove(self, key: Any) -> Any:
        """Take the key out and return its value, or None if it is not there."""
        chain, position = self._search(key)
        if position is None:
            return None
        self._size -= 1
        return chain.pop(position)[1]

    def __len__(self) -> int:
        """Return the number of keys."""
        return self._size

    def buckets(self) -> list[list[tuple[Any, Any]]]:
        """Return each bucket's (key, value) pairs, front first."""
        return [list(chain) for chain in self._chains]

    def _search(self, key: Any) -> tuple[list[tuple[Any, Any]], int | None]:
        # Under a good hash function a chain holds size / capacity keys on average,
        # so that is what each operation costs.
        chain = self._chains[self._hash_fn(key) % len(self._chains)]
        for position, (stored, _) in enumerate(chain):
            if stored == key:
                return chain, position
        return chain, None
