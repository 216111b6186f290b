from array import array
from hashlib import sha512


class BloomFilter:
    """A counting filter."""

    def __init__(self, m, hash_fns):
        self.hash_fns = list(hash_fns)
        if m < 1 or not self.hash_fns:
            raise ValueError("empty filter")
        self.m = m
        self.counts = array("B", bytes(m))

    def add(self, item):
        for h in self.hash_fns:
            j = h(item) % self.m
            self.counts[j] = (self.counts[j] + 1) & 255

    def __contains__(self, item):
        return min(self.counts[h(item) % self.m] for h in self.hash_fns) > 0

    def bits(self):
        return [1 if c else 0 for c in self.counts]


def _salted(prefix, m):
    return lambda text: int.from_bytes(sha512(prefix + bytes(text, "utf8")).digest()[:8], "big") % m


def make_hashes(m, k, rng):
    return [_salted(b"%d/" % rng.randrange(2 ** 62), m) for _ in range(k)]
