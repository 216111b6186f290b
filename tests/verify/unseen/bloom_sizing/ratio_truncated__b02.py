from math import ceil, log

LN2 = log(2)


def require(condition):
    if not condition:
        raise ValueError("argument out of range")


def optimal_bits(n, p):
    require(n >= 1 and 0 < p < 1)
    return ceil(n * -log(p) / (LN2 * LN2))


def optimal_hashes(m, n):
    require(min(m, n) >= 1)
    bits_per_item = m // n
    return round(bits_per_item * LN2) or 1


def false_positive_rate(m, n, k):
    require(m >= 1 and n >= 0 and k >= 1)
    still_zero = pow(1 - 1 / m, k * n)
    return pow(1 - still_zero, k)
