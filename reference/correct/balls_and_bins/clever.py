"""Sums of log1p with near-ties settled in exact integers, and throws rejection-sampled from getrandbits."""

from collections import Counter
from itertools import accumulate, islice, repeat
from math import exp, fsum, isclose, log1p, perm


def _log_factors(balls, bins):
    return (log1p(-i / bins) for i in range(balls))


def all_distinct_probability(balls, bins, /):
    # The logarithm is at most -balls * (balls - 1) / (2 * bins), and exp(-750) underflows.
    if balls > bins or balls * (balls - 1) > 1500 * bins:
        return 0
    return exp(fsum(_log_factors(balls, bins)))


def birthday_threshold(bins, p, /):
    goal = log1p(-p)
    top, bottom = p.as_integer_ratio()
    for balls, total in enumerate(accumulate(_log_factors(bins, bins)), 1):
        if isclose(total, goal, rel_tol=1e-11):
            if perm(bins, balls) * bottom < (bottom - top) * bins**balls:
                return balls
        elif total < goal:
            return balls
    return bins + 1


def expected_empty_bins(balls, bins, /):
    return bins * exp(balls * log1p(-1 / bins)) if bins > 1 else int(not balls)


def throw(balls, bins, rng, /):
    draws = map(rng.getrandbits, repeat((bins - 1).bit_length() or 1))
    landed = Counter(islice((b for b in draws if b < bins), balls))
    return tuple(landed[b] for b in range(bins))
