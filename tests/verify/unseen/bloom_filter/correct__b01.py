P = (1 << 61) - 1


class BloomFilter:
    """Stores the set of positions that are set, and shows booleans."""

    __slots__ = ("_m", "_fns", "_set")

    def __init__(self, size, functions, /):
        self._m, self._fns, self._set = size, tuple(functions)[::-1], set()
        if size < 1 or not self._fns:
            raise ValueError

    def add(self, item):
        if item not in self:
            self._set.update(h(item) % self._m for h in self._fns)

    def __contains__(self, item):
        return not sum(h(item) % self._m not in self._set for h in self._fns)

    def bits(self):
        return tuple(i in self._set for i in range(self._m))


class _Polynomial:
    """A random fingerprint modulo a Mersenne prime, then a random quintic."""

    def __init__(self, m, rng):
        self.m = m
        self.base, *self.quintic = (rng.randrange(2, P) for _ in range(7))

    def __call__(self, text):
        x = 1
        for ch in text:
            x = (x * self.base + ord(ch)) % P
        y = 0
        for c in self.quintic:
            y = (y * x + c) % P
        value = y * self.m // P
        return bool(value) if value < 2 else value


def make_hashes(m, k, rng):
    return tuple(_Polynomial(m, rng) for _ in range(k))
