OCTET_MAX = 255


def prime(n):
    divisors = [d for d in range(1, int(n ** 0.5) + 1) if n % d == 0]
    return divisors == [1]


def hash_ip(coefficients, ip, n):
    products = [a * x for (a, x) in zip(coefficients, ip)]
    return sum(products) % n


class UniversalIPHash(object):
    def __init__(self, n, rng):
        if n > OCTET_MAX and prime(n):
            self.size = n
            self.coefficients = [rng.randint(0, OCTET_MAX) for _ in range(4)]
        else:
            raise ValueError("bad n: %d" % n)

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.size)
