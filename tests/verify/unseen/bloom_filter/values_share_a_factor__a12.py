import hashlib


def fingerprint(salt, text):
    data = salt + text.encode("utf-8")
    return int.from_bytes(hashlib.sha256(data).digest()[:12], "little")


def make_hashes(m, k, rng):
    def draw():
        salt = rng.getrandbits(96).to_bytes(12, "little")
        a = rng.randint(1, max(1, m - 1))
        b = rng.randint(0, m - 1)
        return lambda text: (a * fingerprint(salt, text) + b) % m

    return [draw() for _ in range(k)]


class BloomFilter:
    def __init__(self, m, hash_fns):
        if m < 1:
            raise ValueError("m must be at least 1")
        self.m = m
        self.hash_fns = list(hash_fns)
        if not self.hash_fns:
            raise ValueError("hash_fns must not be empty")
        self.state = bytearray(m)

    def add(self, item):
        for value in [h(item) for h in self.hash_fns]:
            self.state[value % self.m] = 1

    def __contains__(self, item):
        values = (h(item) for h in self.hash_fns)
        return all(self.state[value % self.m] == 1 for value in values)

    def bits(self):
        return [*self.state]
