# kind: correct; fair: 10; mistakes:
import math

class CountingBloomFilter:
    """Only non-zero counters are stored. A stuck one is infinite."""
    def __init__(self, m: int, hash_fns: list) -> None:
        if min(m, len(hash_fns)) < 1:
            raise ValueError("empty filter")
        self._m, self._fns, self._c = m, [*hash_fns], {}

    def _at(self, item):
        yield from (f(item) % self._m for f in self._fns)

    def add(self, item):
        for p in self._at(item):
            v = self._c.get(p, 0) + 1
            self._c[p] = v if v < 15 else math.inf

    def remove(self, item):
        if item not in self:
            raise KeyError(item)
        for p in self._at(item):
            v = self._c.pop(p, 0) - 1
            if v > 0:
                self._c[p] = v

    def __contains__(self, item):
        return all(p in self._c for p in self._at(item))

    def counters(self):
        return tuple(min(15, self._c.get(p, 0)) for p in range(self._m))

def overflow_bound(n, k, m, j):
    return math.exp(j) * ((n * k) ** j / (j * m) ** j)
