import hashlib


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.hashes = [*hash_fns]
        if m <= 0:
            raise ValueError("m")
        if not self.hashes:
            raise ValueError("hash_fns")
        self.m = m
        self.buf = bytearray((m + 7) // 8)

    def _places(self, item):
        return [divmod(h(item) % self.m, 8) for h in self.hashes]

    def add(self, item):
        for byte, bit in self._places(item):
            self.buf[byte] |= 1 << bit

    def __contains__(self, item):
        return all(self.buf[byte] >> bit & 1 for byte, bit in self._places(item))

    def bits(self):
        return [byte >> bit & 1 for byte in self.buf for bit in range(8)]


def make_hashes(m, k, rng):
    def build(salt):
        def h(text):
            return int(hashlib.md5(f"{salt}:{text}".encode()).hexdigest(), 16) % m
        return h
    return [build(rng.getrandbits(64)) for _ in range(k)]
