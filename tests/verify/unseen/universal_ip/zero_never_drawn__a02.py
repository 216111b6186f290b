"""Universal hashing of IPv4 addresses."""


def hash_ip(coefficients, ip, n):
    a1, a2, a3, a4 = coefficients
    x1, x2, x3, x4 = ip
    return (a1 * x1 + a2 * x2 + a3 * x3 + a4 * x4) % n


class UniversalIPHash:
    """A random member of the family."""

    def __init__(self, n, rng):
        if n < 256:
            raise ValueError("table too small")
        d = 2
        while d * d <= n:
            if n % d == 0:
                raise ValueError(f"{n} is divisible by {d}")
            d += 1
        self._n = n
        self.coefficients = tuple(rng.randrange(1, n) for _ in range(4))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self._n)
