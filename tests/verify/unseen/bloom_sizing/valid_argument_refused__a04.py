"""Sizing formulas for Bloom filters."""
from math import ceil, expm1, floor, log, log1p


def optimal_bits(n: int, p: float) -> int:
    """Bits needed for n items at rate p."""
    if not (n >= 1 and 0.0 < p < 1.0):
        raise ValueError(f"no answer for n={n}, p={p}")
    return ceil(-n * log(p) / log(2) ** 2)


def optimal_hashes(m: int, n: int) -> int:
    """Best number of hash functions."""
    if not (m >= 1 and n >= 1):
        raise ValueError(f"no answer for m={m}, n={n}")
    return floor(m / n * log(2)) or 1


def false_positive_rate(m: int, n: int, k: int) -> float:
    """Computed in log space for accuracy."""
    if not (m >= 1 and n >= 0 and k >= 1):
        raise ValueError(f"no answer for m={m}, n={n}, k={k}")
    filled = -expm1(k * n * log1p(-1 / m))
    return filled ** k
