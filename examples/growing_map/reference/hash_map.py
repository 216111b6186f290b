"""Quadratic probing in a table of prime capacity, which is never more than half used."""

from collections.abc import Callable

from course_helpers import HashEntry


class HashMap:
    def __init__(self, capacity: int, function: Callable[[str], int]) -> None:
        """Make an empty map, rounding the capacity up to a prime."""
        self._function = function
        self._slots: list[HashEntry | None] = [None] * _next_prime(capacity)
        self._size = self._used = 0

    def put(self, key: str, value: object) -> None:
        """Store the value under the key."""
        if 2 * (self._used + 1) > len(self._slots):
            self._rebuild()
        entry, free = self._search(key)
        if entry:
            entry.value = value
            return
        self._used += self._slots[free] is None
        self._slots[free] = HashEntry(key, value)
        self._size += 1

    def get(self, key: str) -> object:
        """Return the key's value, or None."""
        entry, _ = self._search(key)
        return entry.value if entry else None

    def remove(self, key: str) -> None:
        """Take the key out, if it is there."""
        found, _ = self._search(key)
        if found:
            found.is_tombstone = True
            self._size -= 1

    def contains_key(self, key: str) -> bool:
        """Return whether the key is there."""
        return self._search(key)[0] is not None

    def get_size(self) -> int:
        """Return the number of keys."""
        return self._size

    def _search(self, key: str) -> tuple[HashEntry | None, int]:
        # Under half of the slots are used, so a prime capacity puts an empty one on every path.
        home, free, i = self._function(key), None, 0
        while entry := self._slots[index := (home + i * i) % len(self._slots)]:
            if entry.is_tombstone:
                free = index if free is None else free
            elif entry.key == key:
                return entry, index
            i += 1
        return None, index if free is None else free

    def _rebuild(self) -> None:
        entries = [entry for entry in self._slots if entry and not entry.is_tombstone]
        self._slots = [None] * _next_prime(4 * len(entries) + 3)
        self._size = self._used = 0
        for entry in entries:
            self.put(entry.key, entry.value)


def _next_prime(n: int) -> int:
    while n < 2 or any(n % d == 0 for d in range(2, int(n**0.5) + 1)):
        n += 1
    return n
