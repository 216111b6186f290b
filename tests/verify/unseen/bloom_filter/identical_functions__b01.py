import hashlib


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.fns = list(hash_fns)
        if m < 1 or not self.fns:
            raise ValueError("need bits and functions")
        self.array = [0] * m

    def add(self, item):
        for h in self.fns:
            self.array[h(item) % len(self.array)] = 1

    def __contains__(self, item):
        return all(self.array[h(item) % len(self.array)] for h in self.fns)

    def bits(self):
        return self.array[:]


def make_hashes(m, k, rng):
    fns = []
    for _ in range(k):
        salt = rng.randbytes(16)
        fns.append(lambda s: int(hashlib.sha256(salt + s.encode()).hexdigest(), 16) % m)
    return fns
