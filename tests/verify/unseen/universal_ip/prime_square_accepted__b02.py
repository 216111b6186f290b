def is_prime(n):
    d = 2
    while d * d < n:
        if n % d == 0:
            return False
        d += 1
    return n > 1


def hash_ip(coefficients, ip, n):
    a1, a2, a3, a4 = coefficients
    x1, x2, x3, x4 = ip
    return (a1 * x1 + a2 * x2 + a3 * x3 + a4 * x4) % n


class UniversalIPHash:
    def __init__(self, n, rng):
        if not (n > 255 and is_prime(n)):
            raise ValueError(n)
        self.modulus = n
        self.coefficients = [rng.randrange(n) for _ in "abcd"]

    def __call__(self, address):
        return hash_ip(self.coefficients, address, self.modulus)
