PRIME = 2 ** 61 - 1


class TableHash:
    def __init__(self, m, rng):
        self.m = m
        self.start = rng.randrange(PRIME)
        self.table = [rng.randrange(PRIME) for _ in range(256)]

    def __call__(self, text):
        acc = self.start
        for byte in text.encode("utf-8"):
            acc = (acc + self.table[byte]) % PRIME
        return acc % self.m


def make_hashes(m, k, rng):
    return [TableHash(m, rng) for _ in range(k)]


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.family = list(hash_fns)
        if not self.family or m < 1:
            raise ValueError("invalid size or family")
        self.m = m
        self.store = m * [0]

    def add(self, item):
        for g in self.family:
            self.store[g(item) % self.m] |= 1

    def __contains__(self, item):
        hits = sum(self.store[g(item) % self.m] for g in self.family)
        return hits == len(self.family)

    def bits(self):
        return [b for b in self.store]
