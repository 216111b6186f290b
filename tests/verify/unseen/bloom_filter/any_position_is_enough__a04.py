from functools import partial
from hashlib import blake2b


def _digest(key, m, text):
    raw = blake2b(text.encode(), key=key, digest_size=8).digest()
    return int.from_bytes(raw, "little") % m


def make_hashes(m, k, rng):
    return [partial(_digest, rng.randbytes(16), m) for _ in range(k)]


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.m, self.hashes = m, [*hash_fns]
        if not (m >= 1 and self.hashes):
            raise ValueError("empty filter")
        self.flags = [False] * m

    def positions(self, item):
        for h in self.hashes:
            yield h(item) % self.m

    def add(self, item):
        for p in self.positions(item):
            self.flags[p] = True

    def __contains__(self, item):
        return any(self.flags[p] for p in self.positions(item))

    def bits(self):
        return [1 if f else 0 for f in self.flags]
