"""Sizing a table. The statement is in table_sizing.md."""

from collections.abc import Sequence


def expected_probes(scheme: str, load: float, found: bool) -> float:
    """Return the mean probes of a hit (found) or a miss. Raise ValueError for bad arguments."""
    raise NotImplementedError


def max_load(scheme: str, miss_probes: float, hit_probes: float) -> float:
    """Return the largest load that keeps both costs within their bounds."""
    raise NotImplementedError


def table_size(items: int, load: float) -> int:
    """Return the smallest prime n with items / n <= load."""
    raise NotImplementedError


def is_good_size(n: int) -> bool:
    """Return whether n is prime and over 5% away from every power of 2 and of 10."""
    raise NotImplementedError


def mean_probes_to_empty(occupied: Sequence[bool]) -> float:
    """Return the mean linear probes from a home up to and including the first empty slot."""
    raise NotImplementedError
