import hashlib
import math


class SizedBloomFilter:
    def __init__(self, n, p):
        if not (n >= 1 and 0 < p < 1):
            raise ValueError
        self.size = int(1.44 * n * math.log2(1 / p)) + 1
        self.count = math.ceil(math.log2(1 / p))
        self.bits = 0

    def mask(self, item):
        first = int(hashlib.md5(item.encode()).hexdigest(), 16)
        second = int(hashlib.sha1(item.encode()).hexdigest(), 16)
        return sum({1 << (first + i * second) % self.size for i in range(self.count)})

    def add(self, item):
        self.bits |= self.mask(item)

    def __contains__(self, item):
        mask = self.mask(item)
        return self.bits & mask == mask
