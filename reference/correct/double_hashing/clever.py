"""A probe generator that asks for the step only after a collision, with cached codes and Miller-Rabin."""

from dataclasses import dataclass
from enum import Enum

_WITNESSES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)


class CompositeCapacity(ValueError):
    """Some steps would not reach every slot."""


class TableFull(OverflowError):
    """Every slot holds a key."""


class _Vacant(Enum):
    EMPTY = None
    DELETED = "DELETED"


@dataclass(slots=True, eq=False)
class _Entry:
    code: int
    key: object
    value: object


def _is_prime(n):
    if n < 2 or any(n % a == 0 for a in _WITNESSES):
        return n in _WITNESSES
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(pow(a, odd, n) == 1 or n - 1 in (pow(a, odd << r, n) for r in range(twos)) for a in _WITNESSES)


class DoubleHashingTable:
    def __init__(self, capacity, hash_fn, step_fn, /):
        if not _is_prime(capacity):
            raise CompositeCapacity(capacity)
        self._hash, self._step = hash_fn, step_fn
        self._cells, self._size = [_Vacant.EMPTY] * capacity, 0

    def _path(self, key, code):
        capacity = len(self._cells)
        yield (at := code % capacity)
        home, step = at, self._step(key) % capacity or 1
        while (at := (at + step) % capacity) != home:
            yield at

    def _seek(self, key):
        """Return the key's code, its entry or None, and the slot it has or would take."""
        code, free = self._hash(key), None
        for at in self._path(key, code):
            cell = self._cells[at]
            if isinstance(cell, _Entry):
                if cell.code == code and cell.key == key:
                    return code, cell, at
            elif free is None:
                free = at
            if cell is _Vacant.EMPTY:
                break
        return code, None, free

    def insert(self, key, value, /):
        code, entry, at = self._seek(key)
        if entry:
            entry.value = value
        elif at is None:
            raise TableFull
        else:
            self._cells[at] = _Entry(code, key, value)
            self._size += 1

    def find(self, key, /):
        return getattr(self._seek(key)[1], "value", None)

    def remove(self, key, /):
        _, entry, at = self._seek(key)
        if entry:
            self._cells[at] = _Vacant.DELETED
            self._size -= 1
        return entry and entry.value

    def __len__(self):
        return self._size

    def slots(self):
        return tuple((c.key, c.value) if isinstance(c, _Entry) else c.value for c in self._cells)
