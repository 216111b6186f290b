import math as M


def _positive(**named):
    for name, value in named.items():
        if value < 1:
            raise ValueError(name + " must be at least 1")


def optimal_bits(n, p):
    _positive(n=n)
    if not 0.0 < p < 1.0:
        raise ValueError("p must be between 0 and 1")
    return int(M.ceil(-n * M.log2(p) / M.log(2)))


def optimal_hashes(m, n):
    _positive(m=m, n=n)
    return int(M.ceil(M.log(2) * m / n))


def false_positive_rate(m, n, k):
    _positive(m=m, n=n, k=k)
    return (1.0 - ((m - 1) / m) ** (n * k)) ** k
