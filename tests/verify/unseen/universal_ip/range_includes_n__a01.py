import math


def hash_ip(coefficients, ip, n):
    return sum(a * x for a, x in zip(coefficients, ip)) % n


def is_prime(n):
    return n > 1 and all(n % d for d in range(2, math.isqrt(n) + 1))


class UniversalIPHash:
    def __init__(self, n, rng):
        if n <= 255 or not is_prime(n):
            raise ValueError("n must be a prime above 255")
        self.n = n
        self.coefficients = [rng.randint(0, n) for _ in range(4)]

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
