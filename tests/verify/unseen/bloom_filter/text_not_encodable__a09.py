import hmac


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.hs = [h for h in hash_fns]
        if m < 1 or not self.hs:
            raise ValueError()
        self.m = m
        self.marked = {}

    def add(self, item):
        self.marked.update((h(item) % self.m, 1) for h in self.hs)

    def __contains__(self, item):
        missing = [h for h in self.hs if h(item) % self.m not in self.marked]
        return not missing

    def bits(self):
        return [self.marked.get(i, 0) for i in range(self.m)]


def make_hashes(m, k, rng):
    out = []
    while len(out) < k:
        secret = bytes(rng.randrange(256) for _ in range(12))

        def h(word, secret=secret):
            mac = hmac.digest(secret, bytes(word, "ascii"), "sha256")
            return int.from_bytes(mac, "big") % m

        out.append(h)
    return out
