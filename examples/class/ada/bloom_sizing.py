# A made-up student's work, for the demo.
"""Decimal logarithms for the size, log1p and expm1 for the rate, and the hash count rounded up."""

from decimal import Context, Decimal, localcontext
from math import ceil, expm1, log, log1p


class DomainError(ValueError):
    """An argument lies outside the formula's domain."""


def _require(condition, rule):
    if not condition:
        raise DomainError(f"need {rule}")


def optimal_bits(n, p, /):
    _require(n >= 1 and 0 < p < 1, "n >= 1 and 0 < p < 1")
    with localcontext(Context(prec=40)):
        return ceil(-Decimal(n) * Decimal(p).ln() / Decimal(2).ln() ** 2)


def optimal_hashes(m, n, /):
    _require(min(m, n) >= 1, "m >= 1 and n >= 1")
    return ceil(m * log(2) / n)


def false_positive_rate(m, n, k, /):
    _require(m >= 1 and n >= 0 and k >= 1, "m >= 1, n >= 0 and k >= 1")
    if n == 0 or m == 1:  # an empty filter never errs, a used single bit always does
        return int(n > 0)
    return (-expm1(k * n * log1p(-1 / m))) ** k
