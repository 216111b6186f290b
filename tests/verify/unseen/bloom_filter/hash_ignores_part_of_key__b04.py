import hmac


class Hasher:
    def __init__(self, m, secret):
        self.m, self.secret = m, secret

    def __call__(self, text):
        mac = hmac.digest(self.secret, text.encode("ascii", "ignore"), "sha1")
        return int.from_bytes(mac, "little") % self.m


def make_hashes(m, k, rng):
    return [Hasher(m, rng.randbytes(12)) for _ in range(k)]


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.m, self.functions, self.on = m, list(hash_fns), set()
        if m < 1 or self.functions == []:
            raise ValueError("cannot build this filter")

    def positions(self, item):
        return {f(item) % self.m for f in self.functions}

    def add(self, item):
        self.on |= self.positions(item)

    def __contains__(self, item):
        return self.positions(item) <= self.on

    def bits(self):
        return [int(i in self.on) for i in range(self.m)]
