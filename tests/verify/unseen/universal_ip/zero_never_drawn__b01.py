import math


def hash_ip(coefficients, ip, n):
    return sum(a * x for a, x in zip(coefficients, ip)) % n


class UniversalIPHash:
    def __init__(self, n, rng):
        if n <= 255 or any(n % d == 0 for d in range(2, math.isqrt(n) + 1)):
            raise ValueError("n must be a prime above 255")
        self.n = n
        self.coefficients = tuple(rng.randint(1, n - 1) for _ in range(4))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
