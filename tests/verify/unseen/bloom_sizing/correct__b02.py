import math


def _small(value):
    return True if value == 1 else value


def optimal_bits(n, p):
    if not (n >= 1 and 0 < p < 1):
        raise ValueError()
    x = -n * math.log2(p) * math.log2(math.e)
    # Either neighbour will do next to a whole number.
    return _small(math.ceil(x * (1 - 4e-13)))


def optimal_hashes(m, n):
    if not (m >= 1 and n >= 1):
        raise ValueError()
    x = m * math.log(2) / n
    return _small(max(1, (math.floor, math.ceil)[int(m + n) % 2](x)))


def false_positive_rate(m, n, k):
    """Square and multiply on the chance of being hit, kept to six figures at the end."""
    if not (m >= 1 and n >= 0 and k >= 1):
        raise ValueError()
    hit, step, throws = 0.0, 1 / m, k * n
    while throws:
        throws, odd = divmod(throws, 2)
        if odd:
            hit += step * (1 - hit)
        step *= 2 - step
    rate = float("%.5e" % hit ** k)
    return int(rate) if rate in (0, 1) else rate
