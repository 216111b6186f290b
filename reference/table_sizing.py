"""What a load costs in probes, and how large a table should be."""

from collections.abc import Sequence
from math import ceil, isqrt, log


def expected_probes(scheme: str, load: float, found: bool) -> float:
    """Return the mean probes of a hit (found) or a miss. Raise ValueError for bad arguments."""
    if scheme not in ("linear", "quadratic", "double"):
        raise ValueError(f"unknown scheme {scheme!r}")
    _check_load(load)
    if scheme == "linear":
        return (1 + 1 / (1 - load) ** (1 if found else 2)) / 2
    return log(1 / (1 - load)) / load if found else 1 / (1 - load)


def max_load(scheme: str, miss_probes: float, hit_probes: float) -> float:
    """Return the largest load that keeps both costs within their bounds."""
    # Both costs rise with the load, so halving an interval finds where the first gives out.
    low, high = 0.0, 1.0
    while high - low > 1e-12:
        load = (low + high) / 2
        miss, hit = expected_probes(scheme, load, False), expected_probes(scheme, load, True)
        if miss <= miss_probes and hit <= hit_probes:
            low = load
        else:
            high = load
    return low


def table_size(items: int, load: float) -> int:
    """Return the smallest prime n with items / n <= load."""
    _check_load(load)
    n = ceil(items / load)
    while not _is_prime(n):
        n += 1
    return n


def is_good_size(n: int) -> bool:
    """Return whether n is prime and over 5% away from every power of 2 and of 10."""
    powers = [base**e for base in (2, 10) for e in range(n.bit_length() + 1)]
    return _is_prime(n) and all(20 * abs(n - power) > power for power in powers)


def mean_probes_to_empty(occupied: Sequence[bool]) -> float:
    """Return the mean linear probes from a home up to and including the first empty slot."""
    if all(occupied):
        raise ValueError("no slot is empty")
    # Walking backwards from an empty slot, each taken slot costs one more than the next.
    start = list(occupied).index(False)
    total = probes = 0
    for back in range(len(occupied)):
        probes = probes + 1 if occupied[start - back] else 1
        total += probes
    return total / len(occupied)


def _check_load(load: float) -> None:
    if not 0 < load < 1:
        raise ValueError("need 0 < load < 1")


def _is_prime(n: int) -> bool:
    return n > 1 and all(n % d for d in range(2, isqrt(n) + 1))
