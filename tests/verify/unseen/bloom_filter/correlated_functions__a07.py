from hashlib import sha256


def make_hashes(m, k, rng):
    prefix = b"%032x" % rng.getrandbits(128)

    def base(text):
        return int.from_bytes(sha256(prefix + text.encode("utf8")).digest()[:8], "big")

    def member(step):
        return lambda text: (base(text) + step) % m

    return [member(rng.randrange(m)) for _ in range(k)]


class BloomFilter:
    def __init__(self, m, hash_fns):
        fns = tuple(hash_fns)
        if min(m, len(fns)) < 1:
            raise ValueError("nothing to build")
        self._cells = [0] * m
        self._slots = lambda item: [f(item) % m for f in fns]

    def add(self, item):
        for slot in self._slots(item):
            self._cells[slot] = 1

    def __contains__(self, item):
        return 0 not in (self._cells[slot] for slot in self._slots(item))

    def bits(self):
        return tuple(self._cells)
