"""A rejection-sampled stream of coefficients, Miller-Rabin, and collisions counted by popcount of one-hot rows."""

from itertools import combinations, islice, repeat
from operator import mul


class BadModulus(ValueError):
    """The family is universal only for a prime above 255."""


class BadLength(ValueError):
    """The key does not have one byte for each coefficient."""


def _is_prime_above_255(n):
    """These four witnesses decide every n below 3,215,031,751."""
    if n <= 255 or not n & 1:
        return False
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(pow(a, odd, n) == 1 or n - 1 in (pow(a, odd << r, n) for r in range(twos)) for a in (2, 3, 5, 7))


class UniversalHash:
    __slots__ = ("coefficients", "_n")

    def __init__(self, n, length, rng, /):
        if not _is_prime_above_255(n):
            raise BadModulus(n)
        draws = map(rng.getrandbits, repeat(n.bit_length()))
        self.coefficients = tuple(islice((a for a in draws if a < n), length))
        self._n = n

    def __call__(self, key, /):
        if len(key) != len(self.coefficients):
            raise BadLength(len(key))
        return sum(map(mul, self.coefficients, key)) % self._n


def is_universal(family, universe, n, /):
    columns = {}  # (function's position, value) -> bit

    def row(key):
        return sum(1 << columns.setdefault((i, h(key)), len(columns)) for i, h in enumerate(family))

    allowed = len(family) // n
    return all((a & b).bit_count() <= allowed for a, b in combinations(map(row, universe), 2))
