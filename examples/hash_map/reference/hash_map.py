"""Quadratic probing in a table of prime capacity, which is about half used at most."""

from collections.abc import Callable, Iterator

from course_helpers import DynamicArray, HashEntry, next_prime


class HashMap:
    def __init__(self, capacity: int, function: Callable[[str], int]) -> None:
        """Make an empty map, rounding the capacity up to a prime."""
        self._function = function
        self._start_empty(next_prime(capacity))

    def put(self, key: str, value: object) -> None:
        """Store the value under the key."""
        if self.table_load() >= 0.5:
            self.resize_table(2 * self.get_capacity())
        entry, free = self._search(key)
        if entry:
            entry.value = value
        else:
            self._buckets[free] = HashEntry(key, value)
            self._size += 1

    def get(self, key: str) -> object:
        """Return the key's value, or None."""
        entry, _ = self._search(key)
        return entry.value if entry else None

    def contains_key(self, key: str) -> bool:
        """Return whether the key is there."""
        return self._search(key)[0] is not None

    def remove(self, key: str) -> None:
        """Take the key out, if it is there."""
        if found := self._search(key)[0]:
            found.is_tombstone = True
            self._size -= 1

    def empty_buckets(self) -> int:
        """Return the number of slots that hold no key."""
        return self.get_capacity() - self._size

    def get_size(self) -> int:
        """Return the number of keys."""
        return self._size

    def get_capacity(self) -> int:
        """Return the number of slots."""
        return self._buckets.length()

    def table_load(self) -> float:
        """Return the keys per slot."""
        return self._size / self.get_capacity()

    def clear(self) -> None:
        """Remove every key."""
        self._start_empty(self.get_capacity())

    def resize_table(self, capacity: int) -> None:
        """Move every pair to at least this many slots."""
        pairs = self.get_keys_and_values()
        self._start_empty(next_prime(capacity))
        for i in range(pairs.length()):
            self.put(*pairs[i])

    def get_keys_and_values(self) -> DynamicArray:
        """Return every key with its value."""
        return DynamicArray((entry.key, entry.value) for entry in self)

    def __iter__(self) -> Iterator[HashEntry]:
        """Go through the entries."""
        for i in range(self.get_capacity()):
            if (entry := self._buckets[i]) and not entry.is_tombstone:
                yield entry

    def _start_empty(self, capacity: int) -> None:
        self._buckets = DynamicArray(None for _ in range(capacity))
        self._size = 0

    def _search(self, key: str) -> tuple[HashEntry | None, int]:
        """The key's entry, and the first free slot on its path."""
        code, capacity, free = self._function(key), self.get_capacity(), -1
        for i in range(capacity):
            index = (code + i * i) % capacity
            entry = self._buckets[index]
            if free < 0 and (entry is None or entry.is_tombstone):
                free = index
            if entry is None:
                break
            if not entry.is_tombstone and entry.key == key:
                return entry, free
        return None, free
