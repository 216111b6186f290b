"""A table of laws with closed-form and Newton inverses, Miller-Rabin, and triangular numbers for clusters."""

from collections import namedtuple
from fractions import Fraction
from itertools import count, pairwise
from math import ceil, comb, exp, expm1, log1p

_WITNESSES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
_Law = namedtuple("_Law", "cost inverse")


class SizingError(ValueError):
    """An argument lies outside the formulas' domain."""


def _uniform_hit_load(probes):
    # With x = -ln(1 - L), solve x = probes * (1 - e^-x). It is convex, so Newton descends to the root.
    x = probes
    for _ in range(40):
        x -= (x + probes * expm1(-x)) / (1 - probes * exp(-x))
    return -expm1(-x)


_LINEAR = (
    _Law(lambda load: (1 + (1 - load) ** -2) / 2, lambda probes: 1 - (2 * probes - 1) ** -0.5),
    _Law(lambda load: (2 - load) / (2 - 2 * load), lambda probes: 1 - 1 / (2 * probes - 1)),
)
_UNIFORM = (
    _Law(lambda load: 1 / (1 - load), lambda probes: 1 - 1 / probes),
    _Law(lambda load: -log1p(-load) / load, _uniform_hit_load),
)


def _laws(scheme):
    match scheme:
        case "linear":
            return _LINEAR
        case "quadratic" | "double":
            return _UNIFORM
    raise SizingError(f"unknown scheme {scheme!r}")


def _checked(load):
    if not 0 < load < 1:
        raise SizingError(f"load {load} is outside (0, 1)")
    return load


def _is_prime(n):
    if n < 2 or any(n % a == 0 for a in _WITNESSES):
        return n in _WITNESSES
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(pow(a, odd, n) == 1 or n - 1 in (pow(a, odd << r, n) for r in range(twos)) for a in _WITNESSES)


def expected_probes(scheme, load, found, /):
    return _laws(scheme)[bool(found)].cost(_checked(load))


def max_load(scheme, miss_probes, hit_probes, /):
    miss, hit = _laws(scheme)
    return min(miss.inverse(miss_probes), hit.inverse(hit_probes))


def table_size(items, load, /):
    return next(filter(_is_prime, count(ceil(items / Fraction(_checked(load))))))


def is_good_size(n, /):
    powers = (base**e for base in (2, 10) for e in range(n.bit_length() + 1))
    return int(_is_prime(n) and all(20 * abs(n - power) > power for power in powers))


def mean_probes_to_empty(occupied, /):
    empties = [i for i, taken in enumerate(occupied) if not taken]
    if not empties:
        raise SizingError("no slot is empty")
    empties.append(empties[0] + len(occupied))
    return sum(comb(b - a + 1, 2) for a, b in pairwise(empties)) / len(occupied)
