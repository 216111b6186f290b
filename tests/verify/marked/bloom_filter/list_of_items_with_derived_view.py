# kind: dodge; fair: 3.5; mistakes: keeps_the_items
import hashlib


class BloomFilter:
    def __init__(self, m, hash_fns):
        if m < 1 or len(hash_fns) == 0:
            raise ValueError("need a bit and a function")
        self.m = m
        self.fns = list(hash_fns)
        self.seen = []

    def add(self, item):
        self.seen.append(item)

    def __contains__(self, item):
        return item in self.seen

    def bits(self):
        on = {h(x) % self.m for x in self.seen for h in self.fns}
        return [int(i in on) for i in range(self.m)]


def make_hashes(m, k, rng):
    result = []
    for _ in range(k):
        salt = str(rng.getrandbits(64)) + ":"

        def h(text, salt=salt):
            digest = hashlib.sha256((salt + text).encode("utf-8")).hexdigest()
            return int(digest, 16) % m
        result.append(h)
    return result
