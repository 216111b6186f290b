# kind: correct; fair: 10; mistakes:
from decimal import Decimal as D, localcontext
from math import ceil

def optimal_bits(n, p):
    if not (n >= 1 and 0 < p < 1):
        raise ValueError((n, p))
    with localcontext() as c:
        c.prec = 50
        return ceil(-D(n) * D(p).ln() / D(2).ln() ** 2)

def optimal_hashes(m, n):
    if not (m >= 1 and n >= 1):
        raise ValueError((m, n))
    return ceil(D(m) / D(n) * D(2).ln())

def false_positive_rate(m, n, k):
    if not (m >= 1 and n >= 0 and k >= 1):
        raise ValueError((m, n, k))
    if n == 0:
        return 0
    with localcontext() as c:
        c.prec = 50
        return float((1 - (1 - 1 / D(m)) ** (D(k) * D(n))) ** D(k))
