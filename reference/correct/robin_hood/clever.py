"""Robin Hood hashing that hashes once per operation and resumes a failed search."""

from collections.abc import Callable
from typing import Any, NamedTuple


class Cell(NamedTuple):
    code: int
    key: Any
    value: Any


class RobinHoodTable:
    def __init__(self, capacity: int, hash_fn: Callable[[Any], int]) -> None:
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._n = capacity
        self._hash = hash_fn
        # Only occupied slots are stored, so the dict's length is the table's.
        self._cells: dict[int, Cell] = {}

    def _lag(self, cell: Cell, slot: int) -> int:
        return (slot - cell.code) % self._n

    def _seek(self, code: int, key: Any) -> tuple[int, Cell | None]:
        """Return the slot where the search ends, and the key's cell if it is there."""
        for lag in range(self._n):
            slot = (code + lag) % self._n
            cell = self._cells.get(slot)
            if cell is None or self._lag(cell, slot) < lag:
                return slot, None
            if cell.code == code and cell.key == key:
                return slot, cell
        return code % self._n, None

    def insert(self, key: Any, value: Any) -> None:
        code = self._hash(key)
        slot, old = self._seek(code, key)
        if old is not None:
            self._cells[slot] = old._replace(value=value)
            return
        if len(self) == self._n:
            raise OverflowError("the table is full")
        carried = Cell(code, key, value)
        plan = {}
        while (cell := self._cells.get(slot)) is not None:
            if self._lag(cell, slot) < self._lag(carried, slot):
                plan[slot], carried = carried, cell
            slot = (slot + 1) % self._n
        plan[slot] = carried
        self._cells.update(plan)

    def find(self, key: Any) -> Any:
        _, cell = self._seek(self._hash(key), key)
        return None if cell is None else cell.value

    def remove(self, key: Any) -> Any:
        hole, old = self._seek(self._hash(key), key)
        if old is None:
            return None
        del self._cells[hole]
        while True:
            slot = (hole + 1) % self._n
            if slot not in self._cells or self._lag(self._cells[slot], slot) == 0:
                return old.value
            self._cells[hole] = self._cells.pop(slot)
            hole = slot

    def __len__(self) -> int:
        return len(self._cells)

    def slots(self) -> list[tuple[Any, Any] | None]:
        cells = map(self._cells.get, range(self._n))
        return [None if c is None else (c.key, c.value) for c in cells]
