"""A plain list of counters with an if for each limit, hashing the item again at every use."""

import math


class CountingBloomFilter:
    def __init__(self, m, hash_fns):
        self.fns = list(hash_fns)
        if m < 1 or self.fns == []:
            raise ValueError("bad filter")
        self.m = m
        self.c = [0] * m

    def add(self, item):
        for hash in self.fns:
            if self.c[hash(item) % self.m] < 15:
                self.c[hash(item) % self.m] += 1

    def __contains__(self, item):
        all = True
        i = 0
        while i < len(self.fns):
            if self.c[self.fns[i](item) % self.m] == 0:
                all = False
            i = i + 1
        return all

    def remove(self, item):
        if (item in self) == False:
            print("not in the filter")
            raise KeyError("not there")
        for hash in self.fns:
            id = hash(item) % self.m
            if self.c[id] == 15:
                pass
            elif self.c[id] == 0:
                pass
            else:
                self.c[id] = self.c[id] - 1
        return True

    def counters(self):
        return self.c[:]


def overflow_bound(n, k, m, j):
    top = math.e * n * k
    bottom = j * m
    return (top / bottom) ** j


if __name__ == "__main__":
    f = CountingBloomFilter(10, [lambda x: x % 3, lambda x: x % 5])
    f.add(15)
    print(f.counters())
