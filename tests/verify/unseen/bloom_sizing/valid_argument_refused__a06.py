import math


def check_positive(**values):
    for name, value in values.items():
        if value < 1:
            raise ValueError(name + " must be at least 1")


def optimal_bits(n, p):
    check_positive(n=n)
    if not 0 < p < 1:
        raise ValueError("p must lie strictly between 0 and 1")
    return math.ceil(-n * math.log2(p) / math.log(2))


def optimal_hashes(m, n):
    check_positive(m=m, n=n)
    return max(int(m * math.log(2) / n + 0.5), 1)


def false_positive_rate(m, n, k):
    check_positive(m=m, n=n, k=k)
    return pow(1 - pow(1 - 1 / m, k * n), k)
