# A made-up student's work, for the demo.
"""Bits packed into 64-bit words, and k linear combinations of the halves of one keyed BLAKE2 digest."""

from array import array
from functools import lru_cache, partial
from hashlib import blake2b
from struct import unpack


class FilterShapeError(ValueError):
    """A filter needs a bit and a function."""


class BloomFilter:
    __slots__ = ("_m", "_fns", "_words")

    def __init__(self, m, hash_fns, /):
        self._m, self._fns = m, tuple(hash_fns)
        if m < 1 or not self._fns:
            raise FilterShapeError(f"{m} bits, {len(self._fns)} functions")
        self._words = array("Q", [0]) * -(-m // 64)

    def _places(self, item):
        return (divmod(h(item) % self._m, 64) for h in self._fns)

    def add(self, item, /):
        for word, bit in self._places(item):
            self._words[word] |= 1 << bit

    def __contains__(self, item):
        return all(self._words[word] >> bit & 1 for word, bit in self._places(item))

    def bits(self):
        return tuple(bool(self._words[i >> 6] >> (i & 63) & 1) for i in range(self._m))


def make_hashes(m, k, rng, /):
    secret = rng.randbytes(16)

    @lru_cache(maxsize=1)  # the k functions are usually asked about one text in a row
    def halves(text):
        return unpack("<QQ", blake2b(text.encode(), digest_size=16, key=secret).digest())

    def combination(i, text):
        first, second = halves(text)
        return (first + i * second) % m

    return tuple(partial(combination, i) for i in range(k))
