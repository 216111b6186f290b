"""Two counters to a byte, moved in one clamped step by multiplicity, and the bound in log space."""

from collections import Counter
from math import exp, log

_STUCK = 0xF


class FilterShapeError(ValueError):
    """A filter needs a counter and a function."""


class AbsentItem(KeyError):
    """One of the item's counters is zero."""


class CountingBloomFilter:
    __slots__ = ("_m", "_fns", "_nibbles")

    def __init__(self, m, hash_fns, /):
        self._m, self._fns = m, tuple(hash_fns)
        if m < 1 or not self._fns:
            raise FilterShapeError(f"{m} counters, {len(self._fns)} functions")
        self._nibbles = bytearray((m + 1) >> 1)

    def _read(self, i):
        return self._nibbles[i >> 1] >> 4 * (i & 1) & 0xF

    def _places(self, item):
        return (h(item) % self._m for h in self._fns)

    def _move(self, places, direction):
        for i, times in Counter(places).items():
            if (old := self._read(i)) != _STUCK:
                new = max(0, min(_STUCK, old + direction * times))
                self._nibbles[i >> 1] ^= (old ^ new) << 4 * (i & 1)

    def add(self, item, /):
        self._move(self._places(item), +1)

    def remove(self, item, /):
        places = [*self._places(item)]
        if not all(map(self._read, places)):
            raise AbsentItem(item)
        self._move(places, -1)

    def __contains__(self, item):
        return all(map(self._read, self._places(item)))

    def counters(self):
        return tuple(map(self._read, range(self._m)))


def overflow_bound(n, k, m, j, /):
    return exp(j * (1 + log(n * k) - log(j * m))) if n * k else 0**j
