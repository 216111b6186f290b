"""Supplied by the course."""

from collections.abc import Iterable, Iterator
from typing import Any


class DynamicArray:
    def __init__(self, items: Iterable[Any] = ()) -> None:
        self._items = list(items)

    def append(self, item: Any) -> None:
        self._items.append(item)

    def length(self) -> int:
        return len(self._items)

    def __getitem__(self, index: int) -> Any:
        return self._items[index]

    def __setitem__(self, index: int, item: Any) -> None:
        self._items[index] = item


class HashEntry:
    def __init__(self, key: str, value: Any) -> None:
        self.key, self.value = key, value
        self.is_tombstone = False


class LinkedList:
    def __init__(self) -> None:
        self._entries: list[HashEntry] = []

    def insert(self, key: str, value: Any) -> None:
        """Add an entry at the front."""
        self._entries.insert(0, HashEntry(key, value))

    def contains(self, key: str) -> HashEntry | None:
        return next((entry for entry in self._entries if entry.key == key), None)

    def remove(self, key: str) -> bool:
        """Return whether the key was there."""
        if entry := self.contains(key):
            self._entries.remove(entry)
        return entry is not None

    def length(self) -> int:
        return len(self._entries)

    def __iter__(self) -> Iterator[HashEntry]:
        return iter(self._entries)


def sum_of_letters(key: str) -> int:
    return sum(map(ord, key))


def next_prime(n: int) -> int:
    while n < 2 or any(n % d == 0 for d in range(2, int(n**0.5) + 1)):
        n += 1
    return n


def as_list(array: DynamicArray) -> list[Any]:
    """For the checks, as the next is."""
    return [array[i] for i in range(array.length())]


def modes_in_order(answer: tuple[DynamicArray, int]) -> tuple[list[str], int]:
    return sorted(as_list(answer[0])), answer[1]
