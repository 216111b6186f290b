"""Sparse slots and cached hash codes, probing by odd increments and only until the squares repeat."""

from collections import namedtuple
from itertools import accumulate

Pair = namedtuple("Pair", "key value")


class PathFull(OverflowError):
    """Every slot that the key can reach is taken."""


class QuadraticProbingTable:
    def __init__(self, capacity, hash_fn, /):
        if capacity < 1:
            raise ValueError(capacity)
        self._capacity, self._hash = capacity, hash_fn
        self._codes = {}  # slot -> hash code, for every slot ever used
        self._pairs = {}  # slot -> Pair, for the live ones

    def _path(self, code):
        # i*i and (capacity - i)**2 agree modulo the capacity, so the second half adds no slot.
        for total in accumulate(range(1, self._capacity, 2), initial=code % self._capacity):
            yield (slot := total % self._capacity)
            if slot not in self._codes:
                return

    def _slot_of(self, key, code):
        live = (s for s in self._path(code) if s in self._pairs and self._codes[s] == code)
        return next((s for s in live if self._pairs[s].key == key), None)

    def insert(self, key, value, /):
        code = self._hash(key)
        if (slot := self._slot_of(key, code)) is not None:
            key = self._pairs[slot].key
        elif (slot := next((s for s in self._path(code) if s not in self._pairs), None)) is None:
            raise PathFull
        self._codes[slot], self._pairs[slot] = code, Pair(key, value)
        return slot

    def find(self, key, /):
        pair = self._pairs.get(self._slot_of(key, self._hash(key)))
        return pair and pair.value

    def remove(self, key, /):
        pair = self._pairs.pop(self._slot_of(key, self._hash(key)), None)
        return pair and pair.value

    def __len__(self):
        return len(self._pairs)

    def slots(self):
        return [self._pairs.get(s, "DELETED") if s in self._codes else None for s in range(self._capacity)]
