import hashlib


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.fns = list(hash_fns)
        if m < 1 or not self.fns:
            raise ValueError("bad arguments")
        self.m = m
        self.vector = [0] * m
        self.misses = set()

    @staticmethod
    def _simple(item):
        return type(item) in (str, int)

    def add(self, item):
        for f in self.fns:
            self.vector[f(item) % self.m] = 1
        if self._simple(item):
            self.misses.discard(item)

    def __contains__(self, item):
        if self._simple(item) and item in self.misses:
            return False
        present = all(self.vector[f(item) % self.m] == 1 for f in self.fns)
        if not present and self._simple(item):
            self.misses.add(item)
        return present

    def bits(self):
        return tuple(self.vector)


def make_hashes(m, k, rng):
    def one():
        base = hashlib.blake2s(salt=rng.randbytes(8))

        def h(text):
            state = base.copy()
            state.update(text.encode())
            return int(state.hexdigest(), 16) % m
        return h
    return [one() for _ in range(k)]
