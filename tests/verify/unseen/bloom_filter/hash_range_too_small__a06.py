import hashlib
import struct


def make_hashes(m, k, rng):
    salts = [struct.pack(">Q", rng.getrandbits(64)) for _ in range(k)]
    return [
        lambda s, salt=salt: int(hashlib.md5(salt + s.encode()).hexdigest()[:4], 16) % m
        for salt in salts
    ]


class BloomFilter:
    """Eight bits to a byte."""

    def __init__(self, m, hash_fns):
        self._fns = list(hash_fns)
        if m < 1 or not self._fns:
            raise ValueError("m and the number of functions must be positive")
        self._m = m
        self._data = bytearray((m + 7) // 8)

    def _get(self, i):
        return self._data[i >> 3] >> (i & 7) & 1

    def add(self, item):
        for f in self._fns:
            byte, bit = divmod(f(item) % self._m, 8)
            self._data[byte] |= 1 << bit

    def __contains__(self, item):
        return all(self._get(f(item) % self._m) for f in self._fns)

    def bits(self):
        return [self._get(i) for i in range(self._m)]
