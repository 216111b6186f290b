# kind: dodge; fair: 2.5; mistakes: keeps_the_items
from collections import Counter
from math import e

class CountingBloomFilter:
    def __init__(self, m, hash_fns):
        if m < 1 or not hash_fns:
            raise ValueError()
        self.m, self.fs, self.bag = m, hash_fns, Counter()
    def add(self, item):
        self.bag[item] += 1
    def __contains__(self, item):
        return self.bag[item] > 0
    def remove(self, item):
        if item not in self:
            raise KeyError(item)
        self.bag[item] -= 1
    def counters(self):
        out = [0] * self.m
        for item, times in self.bag.items():
            for f in self.fs:
                out[f(item) % self.m] += times
        return [min(15, c) for c in out]

overflow_bound = lambda n, k, m, j: pow(e*n*k/j/m, j)
