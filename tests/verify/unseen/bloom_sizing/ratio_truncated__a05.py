import math


def optimal_bits(n, p):
    if n < 1:
        raise ValueError("n too small")
    if p <= 0 or p >= 1:
        raise ValueError("p not a probability")
    top = -n * math.log(p)
    bottom = math.log(2) ** 2
    return math.ceil(top / bottom)


def optimal_hashes(m, n):
    if m < 1:
        raise ValueError("m too small")
    if n < 1:
        raise ValueError("n too small")
    bits_per_item = m // n
    k = round(bits_per_item * math.log(2))
    if k < 1:
        k = 1
    return k


def false_positive_rate(m, n, k):
    if m < 1:
        raise ValueError("m too small")
    if n < 0:
        raise ValueError("n too small")
    if k < 1:
        raise ValueError("k too small")
    miss = (m - 1) / m
    hit = 1 - miss ** (k * n)
    return hit ** k
