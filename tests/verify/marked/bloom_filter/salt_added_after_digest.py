# kind: concept; fair: 7.5; mistakes: correlated_functions
import hashlib


class BloomFilter:
    def __init__(self, m, hash_fns):
        if m < 1 or len(hash_fns) == 0:
            raise ValueError("need a bit and a function")
        self.m = m
        self.fns = list(hash_fns)
        self.array = [0] * m

    def add(self, item):
        for h in self.fns:
            self.array[h(item) % self.m] = 1

    def __contains__(self, item):
        for h in self.fns:
            if self.array[h(item) % self.m] == 0:
                return False
        return True

    def bits(self):
        return self.array[:]


def make_hashes(m, k, rng):
    result = []
    for _ in range(k):
        salt = rng.getrandbits(64)

        def h(text, salt=salt):
            digest = hashlib.sha256(text.encode("utf-8")).hexdigest()
            return (int(digest, 16) + salt) % m
        result.append(h)
    return result
