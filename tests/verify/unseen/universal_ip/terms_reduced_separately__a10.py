from dataclasses import InitVar, dataclass, field
from math import isqrt
from random import Random


def hash_ip(coefficients, ip, n):
    return sum(a * x % n for a, x in zip(coefficients, ip))


@dataclass
class UniversalIPHash:
    n: int
    rng: InitVar[Random]
    coefficients: list = field(init=False)

    def __post_init__(self, rng):
        if self.n <= 255:
            raise ValueError("n must exceed 255")
        for d in range(2, isqrt(self.n) + 1):
            if not self.n % d:
                raise ValueError("n must be prime")
        self.coefficients = [rng.randrange(0, self.n) for _ in range(4)]

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
