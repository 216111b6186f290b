import itertools


def hash_ip(coefficients, ip, n):
    total = 0
    for i in range(4):
        total = (total + coefficients[i] * ip[i]) % n
    return total


def smallest_factor(n):
    for d in itertools.count(2):
        if d * d > n:
            return n
        if n % d == 0:
            return d


class UniversalIPHash:
    def __init__(self, n, rng):
        if n <= 255 or smallest_factor(n) != n:
            raise ValueError("expected a prime greater than 255")
        self._n = n
        self.coefficients = rng.sample(range(n), 4)

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self._n)
