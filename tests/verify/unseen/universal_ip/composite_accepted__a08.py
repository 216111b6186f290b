def hash_ip(coefficients, ip, n):
    """Dot product of the coefficients and the address, modulo n."""
    return sum(c * octet for c, octet in zip(coefficients, ip)) % n


def _is_prime(n):
    # Fermat's little theorem, with fast modular exponentiation
    return pow(2, n - 1, n) == 1


class UniversalIPHash:
    __slots__ = ("n", "coefficients")

    def __init__(self, n, rng):
        if n < 257 or not _is_prime(n):
            raise ValueError("expected a prime above 255")
        self.n = n
        self.coefficients = tuple(rng.choice(range(n)) for _ in range(4))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
