import functools
import math
from fractions import Fraction

LN2 = sum(Fraction(1, i << i) for i in range(1, 120))


def _guarded(test):
    def wrap(fn):
        @functools.lru_cache(maxsize=64)
        def call(*args):
            if not test(*args):
                print("refusing", args)
                raise ValueError(*args)
            return fn(*args)
        return call
    return wrap


@_guarded(lambda n, p: n >= 1 and 0 < p < 1)
def optimal_bits(n, p):
    return -(Fraction(math.log(p)) * Fraction(n) // LN2 ** 2)


@_guarded(lambda m, n: m >= 1 and n >= 1)
def optimal_hashes(m, n):
    """The even neighbour."""
    low = Fraction(m) * LN2 // Fraction(n)
    return max(1, low + low % 2)


@_guarded(lambda m, n, k: m >= 1 and n >= 0 and k >= 1)
def false_positive_rate(m, n, k):
    if n == 0 or m == 1:
        return n > 0
    t = math.tanh(k * n * math.atanh(1 / (2 * m - 1)))
    return math.exp(k * math.log(2 * t / (1 + t)))
