"""Cached hash codes, and each hole filled by the farthest key that may move into it, not the nearest."""

from collections import namedtuple
from itertools import takewhile

Pair = namedtuple("Pair", "key value")
_Cell = namedtuple("_Cell", "code pair")


class TableFull(OverflowError):
    """Every slot holds a key."""


class ShiftDeletionTable:
    def __init__(self, capacity, hash_fn, /):
        if capacity < 1:
            raise ValueError(capacity)
        self._capacity, self._hash = capacity, hash_fn
        self._cells = {}  # slot -> _Cell

    def _lap(self, start):
        start %= self._capacity
        yield from range(start, self._capacity)
        yield from range(start)

    def _seek(self, key):
        """Return the key's code, the slot where its search ends, and the cell there."""
        code = self._hash(key)
        for at in self._lap(code):
            cell = self._cells.get(at)
            if cell is None or cell.code == code and cell.pair.key == key:
                return code, at, cell
        return code, None, None

    def _movable_into(self, hole):
        for gap, at in enumerate(takewhile(self._cells.__contains__, self._lap(hole + 1)), 1):
            if (at - self._cells[at].code) % self._capacity >= gap:
                yield at

    def insert(self, key, value, /):
        code, at, cell = self._seek(key)
        if at is None:
            raise TableFull
        self._cells[at] = _Cell(code, Pair(cell.pair.key if cell else key, value))

    def find(self, key, /):
        cell = self._seek(key)[2]
        return cell and cell.pair.value

    def remove(self, key, /):
        _, hole, cell = self._seek(key)
        if cell is None:
            return None
        del self._cells[hole]
        while candidates := [*self._movable_into(hole)]:
            self._cells[hole] = self._cells.pop(candidates[-1])
            hole = candidates[-1]
        return cell.pair.value

    def __len__(self):
        return len(self._cells)

    def slots(self):
        return tuple(cell and cell.pair for cell in map(self._cells.get, range(self._capacity)))
