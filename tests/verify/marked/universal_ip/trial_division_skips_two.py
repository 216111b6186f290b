# kind: slip; fair: 9; mistakes: composite_accepted
def hash_ip(coefficients, ip, n):
    total = 0
    for i in range(4):
        total += coefficients[i] * ip[i]
    return total % n


def is_prime(n):
    d = 3
    while d * d <= n:
        if n % d == 0:
            return False
        d += 2
    return n > 1


class UniversalIPHash:
    def __init__(self, n, rng):
        if n <= 255 or not is_prime(n):
            raise ValueError("n must be a prime above 255")
        self.n = n
        self.coefficients = [rng.randrange(n) for _ in range(4)]

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
