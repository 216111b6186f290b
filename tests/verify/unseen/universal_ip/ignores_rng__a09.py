import random


def hash_ip(coefficients, ip, n):
    s = coefficients[0] * ip[0]
    s += coefficients[1] * ip[1]
    s += coefficients[2] * ip[2]
    s += coefficients[3] * ip[3]
    return s % n


class UniversalIPHash:
    def __init__(self, n, rng):
        ok = n > 255
        i = 2
        while ok and i * i <= n:
            ok = n % i != 0
            i += 1
        if not ok:
            raise ValueError("n is not a prime above 255")
        self.n = n
        self.rng = rng
        self.coefficients = self.pick()

    def pick(self):
        return [random.randrange(self.n) for _ in range(4)]

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
