"""A dict of hash codes, a search that feeds unique its own output, and a bit-packed set of fingerprints."""

from array import array
from collections import defaultdict, namedtuple
from hashlib import blake2b
from itertools import accumulate
from math import ceil, log1p, log2

Positions = namedtuple("Positions", "later earlier")


def unique(stream, hash_fn, /):
    by_code = defaultdict(list)

    def is_new(key):
        rivals = by_code[hash_fn(key)]
        if key in rivals:
            return False
        rivals.append(key)
        return True

    yield from filter(is_new, stream)


def two_sum(numbers, target, /):
    waiting = {}
    for i, number in enumerate(numbers):
        if (j := waiting.get(number)) is not None:
            return Positions(i, j)
        waiting[target - number] = i
    return None


def count_reachable(start, neighbours, hash_fn, /):
    arrivals = [start]
    for reached, state in enumerate(unique(arrivals, hash_fn), 1):
        arrivals.extend(neighbours(state))
    return reached


class PasswordScreen:
    """Not a Bloom filter: the sorted set of the words' hashes in a range of about n / p values.

    Only the low bits of each hash are kept, packed end to end, beside an index of where each run of
    equal high bits starts. Runs hold 16 to 32 words, so a word costs at most log2(1 / p) + 7 bits.
    """

    __slots__ = ("_secret", "_range", "_width", "_starts", "_lows")

    def __init__(self, words, p, rng, /):
        words = set(words)
        self._secret = rng.randbytes(16)
        density = -log1p(-p)
        self._range = ceil(max(len(words), 1) / density)
        self._width = ceil(log2(16 / density))
        marks = sorted(set(map(self._mark, words)))
        sizes = [0] * ((self._range >> self._width) + 1)
        for high, _ in marks:
            sizes[high] += 1
        self._starts = array("I", [*accumulate(sizes, initial=0)])
        digits = "".join(f"{low:0{self._width}b}" for _, low in reversed(marks))
        self._lows = int(digits or "0", 2).to_bytes(len(digits) // 8 + 1, "little")

    def _mark(self, word):
        digest = blake2b(word.encode("utf-8", "surrogatepass"), digest_size=16, key=self._secret).digest()
        return divmod(int.from_bytes(digest, "big") % self._range, 1 << self._width)

    def allows(self, password, /):
        high, low = self._mark(password)
        first, end = (self._width * self._starts[i] for i in (high, high + 1))
        run = int.from_bytes(self._lows[first // 8 : end // 8 + 1], "little") >> first % 8
        mask = (1 << self._width) - 1
        return all(run >> shift & mask != low for shift in range(0, end - first, self._width))
