"""Ideal hashing is throwing balls into bins at random."""

from random import Random


def all_distinct_probability(balls: int, bins: int) -> float:
    """Return the chance that no two balls share a bin."""
    if balls > bins:
        return 0.0
    probability = 1.0
    for i in range(balls):  # ball i has to miss the i bins that are taken
        probability *= 1 - i / bins
    return probability


def birthday_threshold(bins: int, p: float) -> int:
    """Return the fewest balls for which a collision is more likely than p."""
    balls, distinct = 1, 1.0
    while 1 - distinct <= p:
        distinct *= 1 - balls / bins
        balls += 1
    return balls


def expected_empty_bins(balls: int, bins: int) -> float:
    """Return the mean number of bins that stay empty."""
    # Means add up, even though the bins are not independent.
    return bins * (1 - 1 / bins) ** balls


def throw(balls: int, bins: int, rng: Random) -> list[int]:
    """Return the count in each bin after independent, uniform throws."""
    counts = [0] * bins
    for _ in range(balls):
        counts[rng.randrange(bins)] += 1
    return counts
