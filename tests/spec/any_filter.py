"""A correct filter for any contract. A test fills the contract in."""

from hashlib import shake_128
from math import ceil, log

CONTRACT = {}
ERRORS = {"KeyError": KeyError, "ValueError": ValueError, "LookupError": LookupError}


class Filter:
    def __init__(self, m=None, hash_fns=None, n=None, p=None, k=None, seed=0):
        if n is not None:
            self.require(n >= 1 and 0 < p < 1)
            m = ceil(-n * log(p) / log(2) ** 2)
            k = max(1, round(m / n * log(2)))
        if m is None:
            m = CONTRACT.get("capacity") or 64
        self.require(m >= 1 and (hash_fns or k))
        assert n or m >= CONTRACT.get("min_capacity", 1), "this size was never promised"
        self.hash_fns, self.k, self.seed, self.cells = hash_fns, k, seed, [0] * m
        self.most = CONTRACT["highest_count"]

    def require(self, is_valid):
        if not is_valid:
            raise ERRORS.get(CONTRACT.get("invalid_raises", "ValueError"), AssertionError)

    def positions(self, item):
        assert isinstance(item, {"int": int, "str": str}.get(CONTRACT.get("keys"), object))
        if self.hash_fns:
            return [h(item) % len(self.cells) for h in self.hash_fns]
        digest = shake_128(f"{self.seed} {format(item)}".encode()).digest(8 * self.k)
        pieces = [digest[8 * i : 8 * i + 8] for i in range(self.k)]
        return [int.from_bytes(piece, "big") % len(self.cells) for piece in pieces]

    def add(self, item):
        for position in self.positions(item):
            self.cells[position] = min(self.cells[position] + 1, self.most)

    def __contains__(self, item):
        return all(self.cells[position] for position in self.positions(item))

    def remove(self, item):
        if item in self:
            for position in self.positions(item):
                if 0 < self.cells[position] < self.most:
                    self.cells[position] -= 1
        elif CONTRACT.get("remove_raises"):
            raise ERRORS[CONTRACT["remove_raises"]]
