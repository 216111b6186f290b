# kind: concept; fair: 8; mistakes: absent_item_removed
import math

MAX = 15


class CountingBloomFilter:
    def __init__(self, m, hash_fns):
        if m < 1 or not hash_fns:
            raise ValueError("bad arguments")
        self.m = m
        self.hash_fns = list(hash_fns)
        self.table = [0] * m

    def _slots(self, item):
        return [h(item) % self.m for h in self.hash_fns]

    def add(self, item):
        for i in self._slots(item):
            if self.table[i] < MAX:
                self.table[i] += 1

    def remove(self, item):
        for i in self._slots(item):
            if self.table[i] == 0:
                raise KeyError(item)
            if 0 < self.table[i] < MAX:
                self.table[i] -= 1

    def __contains__(self, item):
        return all(self.table[i] > 0 for i in self._slots(item))

    def counters(self):
        return list(self.table)


def overflow_bound(n, k, m, j):
    return (math.e * n * k / (j * m)) ** j
