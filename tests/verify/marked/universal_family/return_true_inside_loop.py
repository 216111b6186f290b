# kind: slip; fair: 8; mistakes:
from itertools import combinations
from math import isqrt


class UniversalHash:
    def __init__(self, n, length, rng):
        if n <= 255 or any(n % d == 0 for d in range(2, isqrt(n) + 1)):
            raise ValueError("n must be a prime above 255")
        self.n = n
        self.coefficients = [rng.randrange(n) for _ in range(length)]

    def __call__(self, key):
        if len(key) != len(self.coefficients):
            raise ValueError("wrong key length")
        return sum(a * x for a, x in zip(self.coefficients, key)) % self.n


def is_universal(family, universe, n):
    for x, y in combinations(universe, 2):
        hits = sum(h(x) == h(y) for h in family)
        if hits * n > len(family):
            return False
        return True
