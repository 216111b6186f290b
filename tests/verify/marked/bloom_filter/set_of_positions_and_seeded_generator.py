# kind: correct; fair: 10; mistakes:
import random

class BloomFilter:
    def __init__(self, m, hash_fns):
        fns = list(hash_fns)
        if not (m >= 1 and fns):
            raise ValueError
        self.where = lambda item: {f(item) % m for f in fns}
        self.on = set()
        self.m = m

    def add(self, item):
        self.on |= self.where(item)

    def __contains__(self, item):
        return self.where(item) <= self.on

    def bits(self):
        return [i in self.on for i in range(self.m)]

def make_hashes(m, k, rng):
    # a private generator seeded with salt + text is a deterministic hash
    def one(salt):
        return lambda text: random.Random(salt + text).randrange(m)
    return [one("%032x" % rng.getrandbits(128)) for _ in range(k)]
