from operator import mul


def hash_ip(coefficients, ip, n):
    return sum(map(mul, coefficients, ip)) % n


class UniversalIPHash:
    n = None

    @classmethod
    def _configure(cls, n):
        if n < 256:
            raise ValueError("too small")
        for d in range(2, int(n ** 0.5) + 1):
            if not n % d:
                raise ValueError("not prime")
        cls.n = n

    def __init__(self, n, rng):
        self._configure(n)
        self.coefficients = tuple(rng.choice(range(n)) for _ in range(4))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
