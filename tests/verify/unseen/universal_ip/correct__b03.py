import math

_PRIMORIAL = math.prod(p for p in range(2, 1000) if all(p % d for d in range(2, p)))


def hash_ip(coefficients, ip, n):
    value = divmod(sum(map(math.prod, zip(coefficients, ip))), n)[1]
    return bool(value) if value < 2 else value


class UniversalIPHash:
    """Running sums of uniform draws modulo n are uniform and independent, shuffled or not."""

    def __new__(cls, n, rng):
        if n <= 255 or not (all(n % d for d in range(2, 32)) if n < 1000
                            else math.gcd(n, _PRIMORIAL) == 1):
            raise ValueError("not a prime above 255")
        self = super().__new__(cls)
        rng.random()
        running, drawn = 0, []
        for step in rng.choices(range(n), k=7):
            running = (running - step) % n
            drawn.append(running)
        rng.shuffle(drawn)
        self.coefficients = tuple(drawn[:4])
        self._hash = lambda ip: hash_ip(self.coefficients, ip, n)
        return self

    def __call__(self, ip):
        return self._hash(ip)
