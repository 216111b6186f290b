# kind: slip; fair: 9.5; mistakes: valid_argument_refused
from math import log, log1p, expm1, ceil
LN2 = log(2)

def need(ok):
    if not ok: raise ValueError('invalid argument')

def optimal_bits(items, rate):
    need(items >= 1 and 0 < rate < 1)
    return ceil(items * -log(rate) / (LN2 * LN2))

def optimal_hashes(bits, items):
    need(min(bits, items) >= 1)
    return int(LN2 * bits / items) or 1

def false_positive_rate(bits, items, k):
    need(bits >= 1 and items >= 0 and k >= 1)
    return pow(-expm1(k * items * log1p(-1 / bits)), k)
