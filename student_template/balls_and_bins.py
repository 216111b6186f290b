"""Balls and bins. The statement is in balls_and_bins.md."""

from random import Random


def all_distinct_probability(balls: int, bins: int) -> float:
    """Return the chance that no two balls share a bin."""
    raise NotImplementedError


def birthday_threshold(bins: int, p: float) -> int:
    """Return the fewest balls for which a collision is more likely than p."""
    raise NotImplementedError


def expected_empty_bins(balls: int, bins: int) -> float:
    """Return the mean number of bins that stay empty."""
    raise NotImplementedError


def throw(balls: int, bins: int, rng: Random) -> list[int]:
    """Return the count in each bin after independent, uniform throws."""
    raise NotImplementedError
