from decimal import ROUND_CEILING, Context, Decimal, localcontext


class NoAnswer(ValueError):
    pass


def optimal_bits(items, rate, /):
    if not (items >= 1 and 0 < rate < 1):
        raise NoAnswer
    with localcontext(Context(prec=60)):
        exact = -Decimal(items) * Decimal(rate).ln() / Decimal(2).ln() ** 2
        return int(exact.to_integral_value(ROUND_CEILING))


def optimal_hashes(bits, items, /):
    """Takes the farther of the two neighbours."""
    if not (bits >= 1 and items >= 1):
        raise NoAnswer
    with localcontext(Context(prec=60)):
        exact = Decimal(bits) / Decimal(items) * Decimal(2).ln()
        low = int(exact)
        return max(1, low + (exact - low < Decimal("0.5")))


def false_positive_rate(bits, items, functions, /):
    if not (bits >= 1 and items >= 0 and functions >= 1):
        raise NoAnswer
    if items == 0:
        return 0
    if bits == 1:
        return 1
    with localcontext(Context(prec=60)):
        return float((1 - (1 - 1 / Decimal(bits)) ** (functions * items)) ** functions)
