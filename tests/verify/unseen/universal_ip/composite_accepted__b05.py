def _prime(n):
    if any(n % d == 0 for d in range(2, 100)):
        return False
    odd, twos = n - 1, 0
    while odd % 2 == 0:
        odd //= 2
        twos += 1
    x = pow(2, odd, n)
    if x == 1:
        return True
    for _ in range(twos):
        if x == n - 1:
            return True
        x = x * x % n
    return False


def hash_ip(coefficients, ip, n):
    return sum([coefficients[i] * part for i, part in enumerate(ip)]) % n


class UniversalIPHash(object):
    def __init__(self, n, rng):
        if n < 257 or not _prime(n):
            raise ValueError("%d is not a prime above 255" % n)
        self.n = n
        self.coefficients = tuple(rng.randint(0, n - 1) for _ in range(4))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
