from math import ceil, log

LN2 = log(2)


def _need(condition, message):
    if not condition:
        raise ValueError(message)


def optimal_bits(n, p):
    _need(n >= 1, "no items")
    _need(0 < p < 1, "p is out of range")
    return ceil(-n * log(p) / (LN2 * LN2))


def optimal_hashes(m, n):
    _need(min(m, n) >= 1, "m and n must be positive")
    return round(LN2 * m / n)


def false_positive_rate(m, n, k):
    _need(m >= 1 and k >= 1, "m and k must be positive")
    _need(n >= 0, "n is negative")
    still_zero = (1 - 1 / m) ** (n * k)
    return (1 - still_zero) ** k
