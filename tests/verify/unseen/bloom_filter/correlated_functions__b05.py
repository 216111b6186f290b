import zlib


def make_hashes(m, k, rng):
    starts = [rng.getrandbits(32) for _ in range(k)]
    return [lambda s, start=start: zlib.crc32(s.encode("utf-8"), start) % m for start in starts]


class BloomFilter:
    def __init__(self, m, hash_fns):
        fns = list(hash_fns)
        if m < 1 or len(fns) < 1:
            raise ValueError("invalid arguments")
        self.flags = [False] * m
        self.indexes = lambda item: [fn(item) % m for fn in fns]

    def add(self, item):
        for i in self.indexes(item):
            self.flags[i] = True

    def __contains__(self, item):
        for i in self.indexes(item):
            if not self.flags[i]:
                return False
        return True

    def bits(self):
        return list(map(int, self.flags))
