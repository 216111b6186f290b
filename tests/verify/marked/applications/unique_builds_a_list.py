# kind: concept; fair: 8.5; mistakes:
from math import ceil, log
from hashlib import blake2b

class Seen:
    def __init__(self, fn):
        self.fn, self.rows, self.size = fn, {}, 0
    def add(self, key):
        "True if the key is new."
        row = self.rows.setdefault(self.fn(key), [])
        for other in row:
            if other == key:
                return False
        row.append(key)
        self.size += 1
        return True

def unique(stream, hash_fn):
    return iter(list(filter(Seen(hash_fn).add, stream)))

def two_sum(nums, t):
    last = {v: i for i, v in enumerate(nums)}
    for i, v in enumerate(nums):
        if t - v in last and last[t - v] != i:
            return [last[t - v], i]

def count_reachable(start, neighbours, hash_fn):
    seen = Seen(hash_fn)
    seen.add(start)
    layer = [start]
    while layer:
        layer = [b for a in layer for b in neighbours(a) if seen.add(b)]
    return seen.size

class PasswordScreen:
    def __init__(self, words, p, rng):
        self.size = max(64, ceil(-len(words) * log(p) / log(2) ** 2))
        self.keys = [rng.getrandbits(64).to_bytes(8, "big") for _ in range(max(1, round(-log(p, 2))))]
        self.field = 0
        for w in words:
            self.field |= self.mask(w)
    def mask(self, w):
        out = 0
        for key in self.keys:
            out |= 1 << int(blake2b(repr(w).encode(), key=key, digest_size=8).hexdigest(), 16) % self.size
        return out
    def allows(self, password):
        m = self.mask(password)
        return self.field & m != m
