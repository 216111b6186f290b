"""Rebuilds from cached codes alone, with exact fractions, Miller-Rabin and swap-with-last removal."""

from collections import namedtuple
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain, count

Pair = namedtuple("Pair", "key value")
_WITNESSES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)


class ShapeError(ValueError):
    """The capacity or the load limit is out of range."""


@dataclass(slots=True, eq=False)
class _Entry:
    code: int
    key: object
    value: object

    def holds(self, code, key):
        return self.code == code and self.key == key

    def pair(self):
        return Pair(self.key, self.value)


_TOMBSTONE = _Entry(None, None, None)  # its code matches no key's


def _is_prime(n):
    if n < 2 or any(n % a == 0 for a in _WITNESSES):
        return n in _WITNESSES
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(pow(a, odd, n) == 1 or n - 1 in (pow(a, odd << r, n) for r in range(twos)) for a in _WITNESSES)


class GrowingTable:
    def __init__(self, capacity, hash_fn, max_load, /):
        if capacity < 1 or not 0 < max_load < 1:
            raise ShapeError(capacity, max_load)
        self._hash, self._limit = hash_fn, Fraction(max_load)
        self._cells, self._size = [None] * capacity, 0
        self._spare = int(self._limit * capacity)  # empty slots that may still be used

    def _first(self, code, wanted):
        """Return the first slot on the path that is empty or wanted; an empty one always exists."""
        cells = self._cells
        home = code % len(cells)
        return next(i for i in chain(range(home, len(cells)), range(home)) if not cells[i] or wanted(cells[i]))

    def _seek(self, key):
        code = self._hash(key)
        at = self._first(code, lambda entry: entry.holds(code, key))
        return code, at, self._cells[at]

    def _place(self, entry):
        at = self._first(entry.code, lambda other: other is _TOMBSTONE)
        self._spare -= self._cells[at] is None
        self._cells[at] = entry

    def _rebuild(self):
        capacity = len(self._cells)
        grow = 2 * self._size > self._limit * capacity
        while grow:
            capacity = next(filter(_is_prime, count(2 * capacity)))
            grow = self._size > self._limit * capacity
        old, self._cells, self._spare = self._cells, [None] * capacity, int(self._limit * capacity)
        for entry in filter(None, old):
            if entry is not _TOMBSTONE:
                self._place(entry)

    def insert(self, key, value, /):
        code, _, entry = self._seek(key)
        if entry:
            entry.value = value
            return
        self._place(_Entry(code, key, value))
        self._size += 1
        if self._spare < 0:
            self._rebuild()

    def find(self, key, /):
        entry = self._seek(key)[2]
        return entry and entry.value

    def remove(self, key, /):
        _, at, entry = self._seek(key)
        if entry:
            self._cells[at] = _TOMBSTONE
            self._size -= 1
        return entry and entry.value

    def __len__(self):
        return self._size

    def slots(self):
        return tuple("DELETED" if entry is _TOMBSTONE else entry and entry.pair() for entry in self._cells)


class ResizingChainTable:
    def __init__(self, capacity, hash_fn, /):
        if capacity < 1:
            raise ShapeError(capacity)
        self._hash, self._floor, self._size = hash_fn, capacity, 0
        self._chains = [[] for _ in range(capacity)]

    def _seek(self, key):
        code = self._hash(key)
        bucket = self._chains[code % len(self._chains)]
        return code, bucket, next((i for i, e in enumerate(bucket) if e.holds(code, key)), None)

    def insert(self, key, value, /):
        code, bucket, at = self._seek(key)
        if at is not None:
            bucket[at].value = value
            return
        bucket.append(_Entry(code, key, value))
        self._size += 1
        if 4 * self._size > 3 * (n := len(self._chains)):
            # Bucket i splits into buckets i and i + n.
            self._chains = [[e for e in b if e.code // n & 1 == half] for half in (0, 1) for b in self._chains]

    def find(self, key, /):
        _, bucket, at = self._seek(key)
        return None if at is None else bucket[at].value

    def remove(self, key, /):
        _, bucket, at = self._seek(key)
        if at is None:
            return None
        bucket[at], bucket[-1] = bucket[-1], bucket[at]
        value = bucket.pop().value
        self._size -= 1
        if 8 * self._size < (n := len(self._chains)) and n > self._floor:
            self._chains = [high + low for low, high in zip(self._chains, self._chains[n // 2 :])]
        return value

    def __len__(self):
        return self._size

    def buckets(self):
        return tuple(tuple(map(_Entry.pair, bucket)) for bucket in self._chains)
