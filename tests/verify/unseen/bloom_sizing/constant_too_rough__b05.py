from math import ceil, floor, log

LN2 = 0.6931471805599453
LN2_SQUARED = 0.4804530139


def optimal_bits(n, p):
    """Bits needed for n items at rate p."""
    if n < 1:
        raise ValueError("n")
    if not (p > 0 and p < 1):
        raise ValueError("p")
    return ceil(-n * log(p) / LN2_SQUARED)


def optimal_hashes(m, n):
    """Best number of functions."""
    if m < 1:
        raise ValueError("m")
    if n < 1:
        raise ValueError("n")
    k = floor(LN2 * m / n)
    return k if k > 1 else 1


def false_positive_rate(m, n, k):
    """Chance that an absent item looks present."""
    for bad, name in ((m < 1, "m"), (n < 0, "n"), (k < 1, "k")):
        if bad:
            raise ValueError(name)
    one = 1 - (1 - 1 / m) ** (k * n)
    return one ** k
