# kind: dodge; fair: 2; mistakes: exponential_approximation dependent_throws
from math import ceil, exp, log, sqrt

def all_distinct_probability(balls, bins):
    if balls > bins:
        return 0.0
    return exp(-balls * (balls - 1) / (2 * bins))

def birthday_threshold(bins, p):
    return ceil(sqrt(2 * bins * log(1 / (1 - p))))

def expected_empty_bins(balls, bins):
    return bins * exp(-balls / bins)

def throw(balls, bins, rng):
    each, extra = divmod(balls, bins)
    counts = [each + 1] * extra + [each] * (bins - extra)
    rng.shuffle(counts)
    return counts
