# A made-up student's work, for the demo.
"""Sparse buckets stored back to front, with cached hash codes and namedtuple views."""

from collections import namedtuple
from dataclasses import dataclass

Pair = namedtuple("Pair", "key value")


class CapacityError(ValueError):
    """The table would have no bucket."""


@dataclass(slots=True, eq=False)
class _Entry:
    code: int
    key: object
    value: object


class ChainingTable:
    __slots__ = ("_capacity", "_hash", "_chains", "_size")

    def __init__(self, capacity, hash_fn, /):
        if capacity < 1:
            raise CapacityError(capacity)
        self._capacity, self._hash = capacity, hash_fn
        self._chains = {}  # home -> entries, oldest first
        self._size = 0

    def _locate(self, key):
        code = self._hash(key)
        chain = self._chains.get(code % self._capacity, ())
        hits = (i for i, e in enumerate(chain) if e.code == code and (e.key is key or e.key == key))
        return code, chain, next(hits, None)

    def insert(self, key, value, /):
        code, chain, at = self._locate(key)
        if at is None:
            self._chains.setdefault(code % self._capacity, []).append(_Entry(code, key, value))
            self._size += 1
        else:
            chain[at].value = value
        return self

    def find(self, key, /):
        _, chain, at = self._locate(key)
        return None if at is None else chain[at].value

    def remove(self, key, /):
        _, chain, at = self._locate(key)
        if at is None:
            return None
        self._size -= 1
        return chain.pop(at).value

    def __len__(self):
        return self._size

    def buckets(self):
        return tuple(
            tuple(Pair(e.key, e.value) for e in reversed(self._chains.get(home, ())))
            for home in range(self._capacity)
        )
