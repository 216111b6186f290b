"""Robin Hood hashing with parallel lists and plain loops."""

from collections.abc import Callable
from typing import Any


class RobinHoodTable:
    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.keys: list[Any] = [None] * capacity
        self.values: list[Any] = [None] * capacity
        self.count = 0

    def home(self, key: Any) -> int:
        return self.hash_fn(key) % self.capacity

    def distance(self, key: Any, slot: int) -> int:
        return (slot - self.home(key)) % self.capacity

    def slot_of(self, key: Any) -> int:
        """Return the key's slot, or -1 if it is absent."""
        slot = self.home(key)
        for _ in range(self.capacity):
            if self.keys[slot] is None:
                return -1
            if self.keys[slot] == key:
                return slot
            slot = (slot + 1) % self.capacity
        return -1

    def insert(self, key: Any, value: Any) -> None:
        slot = self.slot_of(key)
        if slot != -1:
            self.values[slot] = value
            return
        if self.count == self.capacity:
            raise OverflowError("the table is full")
        slot = self.home(key)
        while self.keys[slot] is not None:
            other_key = self.keys[slot]
            other_value = self.values[slot]
            if self.distance(other_key, slot) < self.distance(key, slot):
                self.keys[slot] = key
                self.values[slot] = value
                key = other_key
                value = other_value
            slot = (slot + 1) % self.capacity
        self.keys[slot] = key
        self.values[slot] = value
        self.count += 1

    def find(self, key: Any) -> Any:
        slot = self.slot_of(key)
        if slot == -1:
            return None
        return self.values[slot]

    def remove(self, key: Any) -> Any:
        slot = self.slot_of(key)
        if slot == -1:
            return None
        removed = self.values[slot]
        while True:
            self.keys[slot] = None
            self.values[slot] = None
            after = (slot + 1) % self.capacity
            if self.keys[after] is None or self.home(self.keys[after]) == after:
                break
            self.keys[slot] = self.keys[after]
            self.values[slot] = self.values[after]
            slot = after
        self.count -= 1
        return removed

    def __len__(self) -> int:
        return self.count

    def slots(self) -> list[tuple[Any, Any] | None]:
        result: list[tuple[Any, Any] | None] = []
        for slot in range(self.capacity):
            if self.keys[slot] is None:
                result.append(None)
            else:
                result.append((self.keys[slot], self.values[slot]))
        return result
