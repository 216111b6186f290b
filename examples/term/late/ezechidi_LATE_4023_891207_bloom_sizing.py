# A made-up student's work.
from maths import ceil, log


def optimal_bits(n: int, p: float) -> int:
    if n < 1 or not 0 < p < 1:
        raise ValueError("need n >= 1 and 0 < p < 1")
    return ceil(-n * log(p) / log(2) ** 2)


def optimal_hashes(m: int, n: int) -> int:
    if m < 1 or n < 1:
        raise ValueError("need m >= 1 and n >= 1")
    # This many functions leave half of the bits set.
    return max(1, round(m / n * log(2)))


def false_positive_rate(m: int, n: int, k: int) -> float:
    if m < 1 or n < 0 or k < 1:
        raise ValueError("need m >= 1, n >= 0 and k >= 1")
    # One bit has to be missed by all k hashes of all n items to be still 0.
    still_zero = (1 - 1 / m) ** (k * n)
    return (1 - still_zero) ** k
