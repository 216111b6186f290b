"""Cuckoo hashing in one sparse array. An insert is planned in full, then applied."""

from collections.abc import Callable
from typing import Any, NamedTuple

MAX_EVICTIONS = 16


class Cell(NamedTuple):
    key: Any
    value: Any
    # The XOR of the key's two positions: XOR with either one gives the other.
    link: int


class CuckooTable:
    def __init__(
        self,
        capacity: int,
        hash_fn: Callable[[Any], int],
        other_fn: Callable[[Any], int],
    ) -> None:
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._n = capacity
        self._fns = (hash_fn, other_fn)
        self._cells: dict[int, Cell] = {}

    def _places(self, key: Any) -> list[int]:
        return [i * self._n + fn(key) % self._n for i, fn in enumerate(self._fns)]

    def _holder(self, key: Any, places: list[int]) -> int | None:
        cells = self._cells
        return next((p for p in places if p in cells and cells[p].key == key), None)

    def _plan(self, carried: Cell, at: int) -> dict[int, Cell]:
        """Return the writes that place a new cell, without making them."""
        plan: dict[int, Cell] = {}
        for _ in range(MAX_EVICTIONS + 1):
            # A path can cross itself, so planned writes hide the stored cells.
            evicted = plan.get(at, self._cells.get(at))
            plan[at] = carried
            if evicted is None:
                return plan
            carried, at = evicted, at ^ evicted.link
        raise OverflowError("too many evictions")

    def insert(self, key: Any, value: Any) -> None:
        home, other = places = self._places(key)
        at = self._holder(key, places)
        if at is None:
            self._cells.update(self._plan(Cell(key, value, home ^ other), home))
        else:
            self._cells[at] = self._cells[at]._replace(value=value)

    def find(self, key: Any) -> Any:
        at = self._holder(key, self._places(key))
        return None if at is None else self._cells[at].value

    def remove(self, key: Any) -> Any:
        at = self._holder(key, self._places(key))
        return None if at is None else self._cells.pop(at).value

    def __len__(self) -> int:
        return len(self._cells)

    def slots(self) -> list[tuple[Any, Any] | None]:
        cells = map(self._cells.get, range(2 * self._n))
        return [None if c is None else (c.key, c.value) for c in cells]
