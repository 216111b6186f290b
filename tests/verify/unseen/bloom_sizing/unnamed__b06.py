from math import ceil, expm1, log, log1p


def optimal_bits(n, p):
    valid = n >= 1 and 0 < p < 1
    if not valid:
        raise ValueError("no such filter")
    per_item = -log(p) / log(2) ** 2
    return ceil(per_item * n)


def optimal_hashes(m, n):
    valid = m >= 1 and n >= 1
    if not valid:
        raise ValueError("no such filter")
    return max(1, round(log(2) * m / n))


def false_positive_rate(m, n, k):
    valid = m >= 1 and n >= 0 and k >= 1
    if not valid:
        raise ValueError("no such filter")
    if m == 1:
        return 1.0
    if n == 0:
        return 0.0
    return (-expm1(k * n * log1p(-1 / m))) ** k
