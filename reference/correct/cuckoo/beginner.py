"""Cuckoo hashing with two lists of entries. A refused insert is undone step by step."""

from collections.abc import Callable
from typing import Any

MAX_EVICTIONS = 16


class Entry:
    def __init__(self, key: Any, value: Any) -> None:
        self.key = key
        self.value = value


class CuckooTable:
    def __init__(
        self,
        capacity: int,
        hash_fn: Callable[[Any], int],
        other_fn: Callable[[Any], int],
    ) -> None:
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.other_fn = other_fn
        self.first: list[Entry | None] = [None] * capacity
        self.second: list[Entry | None] = [None] * capacity
        self.count = 0

    def slot_in(self, array: list[Entry | None], key: Any) -> int:
        if array is self.first:
            return self.hash_fn(key) % self.capacity
        return self.other_fn(key) % self.capacity

    def entry_of(self, key: Any) -> Entry | None:
        for array in (self.first, self.second):
            entry = array[self.slot_in(array, key)]
            if entry is not None and entry.key == key:
                return entry
        return None

    def insert(self, key: Any, value: Any) -> None:
        entry = self.entry_of(key)
        if entry is not None:
            entry.value = value
            return
        entry = Entry(key, value)
        array = self.first
        history = []
        while len(history) <= MAX_EVICTIONS:
            slot = self.slot_in(array, entry.key)
            evicted = array[slot]
            array[slot] = entry
            if evicted is None:
                self.count += 1
                return
            history.append((array, slot, evicted))
            entry = evicted
            array = self.second if array is self.first else self.first
        # Newest first, because one slot can be in the history more than once.
        while history:
            array, slot, evicted = history.pop()
            array[slot] = evicted
        raise OverflowError("too many evictions")

    def find(self, key: Any) -> Any:
        entry = self.entry_of(key)
        if entry is None:
            return None
        return entry.value

    def remove(self, key: Any) -> Any:
        for array in (self.first, self.second):
            slot = self.slot_in(array, key)
            entry = array[slot]
            if entry is not None and entry.key == key:
                array[slot] = None
                self.count -= 1
                return entry.value
        return None

    def __len__(self) -> int:
        return self.count

    def slots(self) -> list[tuple[Any, Any] | None]:
        result: list[tuple[Any, Any] | None] = []
        for entry in self.first + self.second:
            if entry is None:
                result.append(None)
            else:
                result.append((entry.key, entry.value))
        return result
