from __future__ import annotations

import random
from typing import Sequence


def hash_ip(coefficients: Sequence[int], ip: Sequence[int], n: int) -> int:
    return sum(coefficients[i] * part for i, part in enumerate(ip)) % n


def _require_prime(n: int) -> None:
    if n <= 0xFF or any(n % q == 0 for q in range(2, min(n, 1001))):
        raise ValueError(f"unsuitable modulus: {n}")


def _draw(rng: random.Random, n: int) -> int:
    return rng.getrandbits(n.bit_length()) % n


class UniversalIPHash:
    def __init__(self, n: int, rng: random.Random) -> None:
        _require_prime(n)
        self.modulus = n
        self.coefficients = [_draw(rng, n) for _ in range(4)]

    def __call__(self, ip: Sequence[int]) -> int:
        return hash_ip(self.coefficients, ip, self.modulus)
