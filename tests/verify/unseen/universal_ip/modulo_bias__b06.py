from dataclasses import InitVar, dataclass, field
from math import isqrt

WIDTH = (10 ** 6).bit_length()


def hash_ip(coefficients, ip, n):
    return sum(a * x % n for a, x in zip(coefficients, ip)) % n


@dataclass
class UniversalIPHash:
    n: int
    rng: InitVar[object]
    coefficients: tuple = field(init=False)

    def __post_init__(self, rng):
        n = self.n
        if n <= 255 or n % 2 == 0 or not all(n % d for d in range(3, isqrt(n) + 1, 2)):
            raise ValueError("n must be a prime above 255")
        self.coefficients = tuple(rng.getrandbits(WIDTH) % n for _ in range(4))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
