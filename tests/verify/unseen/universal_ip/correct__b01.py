from collections import namedtuple

Four = namedtuple("Four", "a1 a2 a3 a4")


def hash_ip(a, x, n, /):
    """The dot product is one digit of a product of two packed numbers."""
    width = (1024 * n).bit_length()
    left = sum((c % n) << (width * i) for i, c in enumerate(a))
    right = sum(p << (width * (3 - i)) for i, p in enumerate(x))
    return ((left * right >> 3 * width) & ((1 << width) - 1)) % n


class UniversalIPHash:
    """One draw below n**4, read as four digits."""

    __slots__ = ("_n", "_number")

    def __init__(self, n, rng, /):
        if n < 256 or not all(n % d for d in range(2, min(n, 1001))):
            raise ValueError
        self._n, self._number = n, rng.randrange(n ** 4)

    @property
    def coefficients(self):
        return Four(*(self._number // self._n ** i % self._n for i in (2, 0, 3, 1)))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self._n)
