import functools
import random


class BloomFilter:
    """A string of marks per page of 100 bits; a dot is a set bit."""

    def __init__(self, m, hash_fns):
        self.fns = [f for f in hash_fns]
        if min(m, len(self.fns)) < 1:
            raise ValueError("no bits or no functions")
        self.m, self.pages = m, ["o" * 100] * (m // 100 + 1)

    def __len__(self):
        return 0

    def _spots(self, item):
        return sorted({divmod(f(item) % self.m, 100) for f in self.fns})

    def add(self, item):
        for page, i in self._spots(item):
            self.pages[page] = self.pages[page][:i] + "." + self.pages[page][i + 1:]

    def __contains__(self, item):
        return {self.pages[page][i] for page, i in self._spots(item)} == {"."}

    def bits(self):
        return tuple(int(c == ".") for c in "".join(self.pages)[:self.m])


def _tabulate(prime, tables, m, text):
    x = int.from_bytes(b"\x01" + text.encode("utf-8") + b"\x01", "big") % prime
    for _ in range(2):
        y = 0
        for table, byte in zip(tables, x.to_bytes(8, "little")):
            y ^= table[byte]
        x = y
    return m - 1 - x % m


def _random_prime(source):
    while True:
        n = source.getrandbits(62) | 1 << 62 | 3
        if all(pow(b, n >> 1, n) in (1, n - 1) for b in (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)):
            return n


def make_hashes(m, k, rng):
    """Rabin fingerprints and two rounds of tabulation, from a private child generator."""
    child = random.Random(rng.getrandbits(256))
    tables = [[child.getrandbits(64) for _ in range(256)] for _ in range(8)]
    return [functools.partial(_tabulate, _random_prime(child), child.sample(tables, 8), m)
            for _ in range(k)]
