import hashlib
from typing import Callable, Iterable, List


class BloomFilter:
    def __init__(self, m: int, hash_fns: Iterable[Callable]) -> None:
        self.functions = list(hash_fns)
        if m < 1:
            raise ValueError(f"m must be positive, got {m}")
        if not self.functions:
            raise ValueError("at least one function is required")
        self.vector = [0] * m

    def _indices(self, item) -> List[int]:
        return [f(item) % len(self.vector) for f in self.functions]

    def add(self, item) -> None:
        for i in self._indices(item):
            self.vector[i] = 1

    def __contains__(self, item) -> bool:
        return min(self.vector[i] for i in self._indices(item)) == 1

    def bits(self) -> List[int]:
        return self.vector.copy()


def make_hashes(m: int, k: int, rng) -> List[Callable[[str], int]]:
    def salted(salt: int) -> Callable[[str], int]:
        def h(text: str) -> int:
            return int(hashlib.sha512(f"{salt}|{text}".encode()).hexdigest(), 16) % m
        return h

    return list(map(salted, range(k)))
