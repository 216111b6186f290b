MASK = 2 ** 64 - 1


def mix(z):
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 & MASK
    z = (z ^ z >> 27) * 0x94D049BB133111EB & MASK
    return z ^ z >> 31


def digest(text, seed):
    data = text.encode()
    acc = mix(seed ^ len(data))
    for i in range(0, len(data), 8):
        acc ^= mix(int.from_bytes(data[i:i + 8], "little") + seed & MASK)
    return mix(acc)


def make_hashes(m, k, rng):
    return [(lambda seed: lambda text: digest(text, seed) % m)(rng.getrandbits(64))
            for _ in range(k)]


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.hs = list(hash_fns)
        if m < 1 or not self.hs:
            raise ValueError("nothing to filter with")
        self.m, self.ones = m, {}

    def add(self, item):
        self.ones.update((h(item) % self.m, 1) for h in self.hs)

    def __contains__(self, item):
        return all(h(item) % self.m in self.ones for h in self.hs)

    def bits(self):
        return [self.ones.get(i, 0) for i in range(self.m)]
