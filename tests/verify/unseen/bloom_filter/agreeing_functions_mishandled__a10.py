from hashlib import blake2s


class BloomFilter:
    """The whole bit array lives in one integer."""

    def __init__(self, m, hash_fns):
        self.fns = tuple(hash_fns)
        if m < 1 or not self.fns:
            raise ValueError("a filter needs a bit and a function")
        self.m = m
        self.word = 0

    def _mask(self, item):
        return sum(1 << (h(item) % self.m) for h in self.fns)

    def add(self, item):
        self.word |= self._mask(item)

    def __contains__(self, item):
        mask = self._mask(item)
        return self.word & mask == mask

    def bits(self):
        digits = format(self.word, "b").zfill(self.m)[::-1]
        return [int(digits[i]) for i in range(self.m)]


def _hasher(m, salt):
    return lambda s: int(blake2s(s.encode(), salt=salt).hexdigest(), 16) % m


def make_hashes(m, k, rng):
    return [_hasher(m, rng.getrandbits(64).to_bytes(8, "little")) for _ in range(k)]
