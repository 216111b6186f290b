import math

LN_2 = math.log(2)
LN_2_SQUARED = 0.480453


def optimal_bits(n, p):
    if any([n < 1, p <= 0, p >= 1]):
        raise ValueError("cannot size this filter")
    m = -n * math.log(p) / LN_2_SQUARED
    return math.ceil(m)


def optimal_hashes(m, n):
    if any([m < 1, n < 1]):
        raise ValueError("cannot choose k")
    k = m / n * LN_2
    return max(1, round(k))


def false_positive_rate(m, n, k):
    if any([m < 1, n < 0, k < 1]):
        raise ValueError("cannot compute the rate")
    q = 1 - 1 / m
    return (1 - q ** (k * n)) ** k
