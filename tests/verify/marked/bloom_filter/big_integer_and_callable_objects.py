# kind: correct; fair: 10; mistakes:
from hashlib import blake2b

class Salted:
    def __init__(self, size, key):
        self.size, self.key = size, key
    def __call__(self, s):
        raw = blake2b(s.encode(), key=self.key, digest_size=8).digest()
        return int.from_bytes(raw, 'big') % self.size

def make_hashes(m, k, rng):
    return [Salted(m, bytes(rng.randrange(256) for _ in range(12))) for _ in range(k)]

class BloomFilter:
    """The bits live in one big integer."""
    def __init__(self, m, hash_fns):
        self._hs = tuple(hash_fns)
        if m <= 0 or not self._hs:
            raise ValueError('bad filter')
        self._m, self._word = m, 0
    def _mask(self, x):
        mask = 0
        for h in self._hs:
            mask |= 1 << (h(x) % self._m)
        return mask
    def add(self, x):
        self._word |= self._mask(x)
    def __contains__(self, x):
        mask = self._mask(x)
        return self._word & mask == mask
    def bits(self):
        return tuple(int(c) for c in bin(self._word)[2:].zfill(self._m)[::-1])
