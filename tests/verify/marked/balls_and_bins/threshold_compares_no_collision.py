# kind: concept; fair: 7.5; mistakes: complement_returned
def all_distinct_probability(balls, bins):
    if balls > bins:
        return 0.0
    prob = 1.0
    for i in range(balls):
        prob *= 1 - i / bins
    return prob


def birthday_threshold(bins, p):
    balls, distinct = 0, 1.0
    while distinct >= p:
        distinct *= (bins - balls) / bins
        balls += 1
    return balls


def expected_empty_bins(balls, bins):
    return bins * (1 - 1 / bins) ** balls


def throw(balls, bins, rng):
    counts = [0] * bins
    for _ in range(balls):
        counts[rng.randrange(bins)] += 1
    return counts
