from math import ceil, log


class SizedBloomFilter:
    def __init__(self, n, p):
        if n < 1 or p <= 0 or p >= 1:
            raise ValueError
        k = ceil(-log(p, 2))
        width = ceil(-n * log(p) / log(2) ** 2 / k)
        self.rows = [[False] * width for _ in range(k)]

    def add(self, item):
        for i, row in enumerate(self.rows):
            row[hash(f"{i}:{item}") % len(row)] = True

    def __contains__(self, item):
        return all(row[hash(f"{i}:{item}") % len(row)] for i, row in enumerate(self.rows))
