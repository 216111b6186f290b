def hash_ip(coefficients, ip, n):
    result = 0
    for a, x in zip(coefficients, ip):
        result += a * x
    return result % n


def check(n):
    if n > 255 and n % 2 and n % 3:
        f = 5
        while f * f <= n and n % f and n % (f + 2):
            f += 6
        if f * f > n:
            return n
    raise ValueError("need a prime above 255")


class UniversalIPHash:
    def __init__(self, n, rng):
        self.n = check(n)
        self.coefficients = [rng.randrange(0, n) for _ in range(4)]
        self.seen = {}

    def __call__(self, ip):
        name = "".join(map(str, ip))
        if name not in self.seen:
            self.seen[name] = hash_ip(self.coefficients, ip, self.n)
        return self.seen[name]
