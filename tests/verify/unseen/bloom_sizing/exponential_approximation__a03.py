import math as mt


def optimal_bits(n, p):
    if n >= 1 and p > 0 and p < 1:
        return int(mt.ceil(n * mt.log(1 / p) / mt.pow(mt.log(2), 2)))
    raise ValueError


def optimal_hashes(m, n):
    if m >= 1 and n >= 1:
        return int(mt.ceil((m / n) * mt.log(2)))
    raise ValueError


def false_positive_rate(m, n, k):
    if m >= 1 and n >= 0 and k >= 1:
        return mt.pow(1 - mt.exp(-k * n / m), k)
    raise ValueError
