import hashlib
import struct

RECORD = struct.Struct("<Q256s")


def make_hashes(m, k, rng):
    def function_for(seed):
        def function(text):
            data = text.encode("utf-8")
            record = RECORD.pack(seed, data + b"\x80")
            return int.from_bytes(hashlib.sha1(record).digest(), "big") % m
        return function
    return tuple(function_for(rng.getrandbits(64)) for _ in range(k))


class BloomFilter:
    WORD = 64

    def __init__(self, m, hash_fns):
        self.family = tuple(hash_fns)
        if m < 1 or not self.family:
            raise ValueError("need m >= 1 and a function")
        self.size = m
        self.words = [0] * -(-m // self.WORD)

    def _get(self, i):
        return self.words[i // self.WORD] >> (i % self.WORD) & 1

    def add(self, item):
        for h in self.family:
            i = h(item) % self.size
            self.words[i // self.WORD] |= 1 << (i % self.WORD)

    def __contains__(self, item):
        return all(self._get(h(item) % self.size) for h in self.family)

    def bits(self):
        return [self._get(i) for i in range(self.size)]
