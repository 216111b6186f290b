LARGEST_FACTOR = 997

PRIMES = []
for candidate in range(2, LARGEST_FACTOR):
    if all(candidate % p for p in PRIMES):
        PRIMES.append(candidate)


def hash_ip(coefficients, ip, n):
    terms = (a * x for a, x in zip(coefficients, ip))
    return sum(terms) % n


class UniversalIPHash:
    def __init__(self, n, rng):
        if n <= 255:
            raise ValueError("n is too small")
        if any(n % p == 0 for p in PRIMES if p < n):
            raise ValueError("n is composite")
        self.size = n
        self.coefficients = (rng.randrange(n), rng.randrange(n),
                             rng.randrange(n), rng.randrange(n))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.size)
