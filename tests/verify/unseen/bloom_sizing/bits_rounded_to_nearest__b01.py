import math


def optimal_bits(n, p):
    if n < 1 or not 0 < p < 1:
        raise ValueError("need n >= 1 and 0 < p < 1")
    return max(1, round(-n * math.log(p) / math.log(2) ** 2))


def optimal_hashes(m, n):
    if m < 1 or n < 1:
        raise ValueError("need m, n >= 1")
    return max(1, round(m / n * math.log(2)))


def false_positive_rate(m, n, k):
    if m < 1 or n < 0 or k < 1:
        raise ValueError("need m >= 1, n >= 0, k >= 1")
    return (1 - (1 - 1 / m) ** (k * n)) ** k
