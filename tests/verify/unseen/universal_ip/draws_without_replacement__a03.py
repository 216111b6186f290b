from operator import mul

PARTS = 4


def _smallest_factor(n):
    return next((d for d in range(2, int(n ** 0.5) + 1) if n % d == 0), n)


def hash_ip(coefficients, ip, n):
    return sum(map(mul, coefficients, ip)) % n


class UniversalIPHash:
    def __init__(self, n, rng):
        if not (n > 255 and _smallest_factor(n) == n):
            raise ValueError(n)
        self.buckets = n
        self.coefficients = rng.sample(range(n), PARTS)

    def __call__(self, address):
        return hash_ip(self.coefficients, address, self.buckets)
