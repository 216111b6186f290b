from functools import partial
from hashlib import blake2b


def _keyed(key, m, text):
    return int.from_bytes(blake2b(text.encode("utf-8"), key=key, digest_size=8).digest(), "big") % m


def make_hashes(m, k, rng):
    return [partial(_keyed, rng.randbytes(16), m) for _ in range(k)]


class BloomFilter:
    def __init__(self, m, hash_fns):
        hash_fns = tuple(hash_fns)
        if m < 1 or len(hash_fns) == 0:
            raise ValueError("bad filter")
        self._m, self._fns, self._word = m, hash_fns, 0

    def _mask(self, item):
        return sum(1 << (h(item) % self._m) for h in self._fns)

    def add(self, item):
        self._word |= self._mask(item)

    def __contains__(self, item):
        mask = self._mask(item)
        return self._word & mask == mask

    def bits(self):
        return [int(c) for c in format(self._word, "b").zfill(self._m)[::-1][:self._m]]
