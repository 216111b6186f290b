# kind: slip; fair: 8; mistakes:
import hashlib
import math


def unique(stream, hash_fn):
    seen = {}
    for key in stream:
        chain = seen.setdefault(hash_fn(key), [])
        if key not in chain:
            chain.append(key)
            yield key


def two_sum(numbers, target):
    where = {}
    for i, x in enumerate(numbers):
        j = where.get(target - x)
        if j is not None:
            return (j, i)
        where[x] = i
    return None


def count_reachable(start, neighbours, hash_fn):
    seen = {hash_fn(start): [start]}
    todo = [start]
    total = 1
    while todo:
        for nxt in neighbours(todo.pop()):
            chain = seen.setdefault(hash_fn(nxt), [])
            if nxt not in chain:
                chain.append(nxt)
                todo.append(nxt)
                total += 1
    return total


class PasswordScreen:
    def __init__(self, words, p, rng):
        n = max(1, len(words))
        self.m = math.ceil(-n * math.log(p) / math.log(2) ** 2)
        self.k = max(1, round(self.m / n * math.log(2)))
        self.salt = rng.getrandbits(64)
        self.bits = bytearray(self.m // 8 + 1)
        for w in words:
            for i in self._spots(w):
                self.bits[i // 8] = 1 << (i % 8)

    def _spots(self, word):
        for j in range(self.k):
            digest = hashlib.sha256(repr((self.salt, j, word)).encode()).digest()
            yield int.from_bytes(digest[:8], "big") % self.m

    def allows(self, password):
        return not all(self.bits[i // 8] >> (i % 8) & 1 for i in self._spots(password))
