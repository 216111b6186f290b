# kind: slip; fair: 8; mistakes:
from dataclasses import dataclass
from typing import Any


@dataclass
class Entry:
    key: Any
    value: Any
    deleted: bool = False


class QuadraticProbingTable:
    def __init__(self, capacity: int, hash_fn) -> None:
        if capacity < 1:
            raise ValueError(f"invalid capacity {capacity}")
        self._cells = [None] * capacity
        self._hash = hash_fn
        self._live = 0

    def _probes(self, key):
        n = len(self._cells)
        slot = self._hash(key) % n
        for i in range(n):
            yield (slot + i * i) % n

    def _entry(self, key):
        for s in self._probes(key):
            e = self._cells[s]
            if e is None:
                return None
            if not e.deleted and e.key == key:
                return e
        return None

    def insert(self, key, value) -> None:
        e = self._entry(key)
        if e is not None:
            e.value = value
            return
        for s in self._probes(key):
            if self._cells[s] is None or self._cells[s].deleted:
                self._cells[s] = Entry(key, value)
                self._live += 1
                return
        raise OverflowError("no free slot on the path")

    def find(self, key):
        e = self._entry(key)
        return None if e is None else e.value

    def remove(self, key):
        e = self._entry(key)
        if e = None:
            return None
        e.deleted = True
        self._live -= 1
        return e.value

    def __len__(self) -> int:
        return self._live

    def slots(self) -> list:
        return [None if e is None else "DELETED" if e.deleted else (e.key, e.value)
                for e in self._cells]
