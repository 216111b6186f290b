"""Chains in a table of prime capacity, and the mode of an array."""

from collections.abc import Callable, Iterator

from course_helpers import DynamicArray, HashEntry, LinkedList, next_prime, sum_of_letters


class HashMap:
    def __init__(self, capacity: int, function: Callable[[str], int]) -> None:
        """Make an empty map, rounding the capacity up to a prime."""
        self._function = function
        self._start_empty(next_prime(capacity))

    def put(self, key: str, value: object) -> None:
        """Store the value under the key."""
        if self.table_load() >= 1:
            self.resize_table(2 * self.get_capacity())
        if entry := self._chain(key).contains(key):
            entry.value = value
        else:
            self._chain(key).insert(key, value)
            self._size += 1

    def get(self, key: str) -> object:
        """Return the key's value, or None."""
        entry = self._chain(key).contains(key)
        return entry.value if entry else None

    def contains_key(self, key: str) -> bool:
        """Return whether the key is there."""
        return self._chain(key).contains(key) is not None

    def remove(self, key: str) -> None:
        """Take the key out, if it is there."""
        if self._chain(key).remove(key):
            self._size -= 1

    def empty_buckets(self) -> int:
        """Return the number of slots that hold no key."""
        return sum(self._buckets[i].length() == 0 for i in range(self.get_capacity()))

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
            yield from self._buckets[i]

    def _start_empty(self, capacity: int) -> None:
        self._buckets = DynamicArray(LinkedList() for _ in range(capacity))
        self._size = 0

    def _chain(self, key: str) -> LinkedList:
        chain: LinkedList = self._buckets[self._function(key) % self.get_capacity()]
        return chain


def find_mode(array: DynamicArray) -> tuple[DynamicArray, int]:
    """Return the commonest strings, and their count."""
    counts, modes, most = HashMap(11, sum_of_letters), DynamicArray(), 0
    for i in range(array.length()):
        count = counts.get(array[i])
        count = count + 1 if isinstance(count, int) else 1
        counts.put(array[i], count)
        if count > most:
            modes, most = DynamicArray(), count
        if count == most:
            modes.append(array[i])
    return modes, most
