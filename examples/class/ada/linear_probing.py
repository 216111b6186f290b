# A made-up student's work, for the demo.
"""One pass over chained ranges, with cached hash codes, pattern matching and exception subclasses."""

from itertools import chain
from typing import Any, NamedTuple


class CapacityError(ValueError):
    """The table would have no slot."""


class TableFull(OverflowError):
    """No slot on the key's path is free."""


class Pair(NamedTuple):
    key: Any
    value: Any


class LinearProbingTable:
    def __init__(self, capacity, hash_fn, /):
        if capacity < 1:
            raise CapacityError(capacity)
        self.__hash = hash_fn
        self.__cells = [None] * capacity  # None, () for a tombstone, or (code, Pair)
        self.__size = 0

    def __seek(self, key):
        """Return the key's code, its slot or None, and the first free slot passed or None."""
        code, free = self.__hash(key), None
        home = code % len(self.__cells)
        for at in chain(range(home, len(self.__cells)), range(home)):
            match self.__cells[at]:
                case None:
                    return code, None, at if free is None else free
                case () if free is None:
                    free = at
                case (cached, pair) if cached == code and pair.key == key:
                    return code, at, free
        return code, None, free

    def insert(self, key, value, /):
        code, at, free = self.__seek(key)
        if at is not None:
            self.__cells[at] = code, self.__cells[at][1]._replace(value=value)
        elif free is None:
            raise TableFull(f"all {len(self.__cells)} slots are taken")
        else:
            self.__cells[free] = code, Pair(key, value)
            self.__size += 1

    def find(self, key, /):
        at = self.__seek(key)[1]
        return None if at is None else self.__cells[at][1].value

    def remove(self, key, /):
        if (at := self.__seek(key)[1]) is None:
            return None
        (_, pair), self.__cells[at] = self.__cells[at], ()
        self.__size -= 1
        return pair.value

    def __len__(self):
        return self.__size

    def slots(self):
        return tuple(None if c is None else c[1] if c else "DELETED" for c in self.__cells)
