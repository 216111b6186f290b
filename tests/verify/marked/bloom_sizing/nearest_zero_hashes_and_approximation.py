# kind: several; fair: 5.5; mistakes: bits_rounded_to_nearest zero_hash_functions exponential_approximation
import math


def optimal_bits(n, p):
    if n < 1 or p <= 0 or p >= 1:
        raise ValueError("n or p out of range")
    return round(-n * math.log(p) / math.log(2) ** 2)


def optimal_hashes(m, n):
    if m < 1 or n < 1:
        raise ValueError("m and n must be positive")
    k = round(m / n * math.log(2))
    return k


def false_positive_rate(m, n, k):
    if m < 1 or n < 0 or k < 1:
        raise ValueError("out of range")
    still_zero = math.exp(-k * n / m)
    return (1 - still_zero) ** k
