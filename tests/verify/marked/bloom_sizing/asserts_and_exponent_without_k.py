# kind: several; fair: 6.5; mistakes: wrong_exception exponent_misses_k
from math import log, log1p, expm1, ceil
LN2 = log(2)

def need(ok):
    assert ok

def optimal_bits(items, rate):
    need(items >= 1 and 0 < rate < 1)
    return ceil(items * -log(rate) / (LN2 * LN2))

def optimal_hashes(bits, items):
    need(min(bits, items) >= 1)
    return int(LN2 * bits / items) or 1

def false_positive_rate(bits, items, k):
    need(bits >= 1 and items >= 0 and k >= 1)
    if bits == 1: return int(items > 0)
    return pow(-expm1(items * log1p(-1 / bits)), k)
