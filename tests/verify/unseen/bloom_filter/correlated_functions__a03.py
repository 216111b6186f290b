import zlib


class Checksum:
    def __init__(self, start, m):
        self.start = start
        self.m = m

    def __call__(self, text):
        return zlib.crc32(text.encode("utf-8"), self.start) % self.m


def make_hashes(m, k, rng):
    return [Checksum(rng.getrandbits(32), m) for _ in range(k)]


class BloomFilter:
    def __init__(self, m, hash_fns):
        hash_fns = list(hash_fns)
        if m <= 0 or hash_fns == []:
            raise ValueError("bad filter parameters")
        self.table = bytearray(m)
        self.hash_fns = hash_fns

    def add(self, item):
        for fn in self.hash_fns:
            self.table[fn(item) % len(self.table)] = 1

    def __contains__(self, item):
        for fn in self.hash_fns:
            if not self.table[fn(item) % len(self.table)]:
                return False
        return True

    def bits(self):
        return list(self.table)
