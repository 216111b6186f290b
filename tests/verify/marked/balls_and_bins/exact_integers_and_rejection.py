# kind: correct; fair: 10; mistakes:
from fractions import Fraction
from math import perm

def all_distinct_probability(balls, bins):
    return perm(bins, balls) / bins ** balls

def birthday_threshold(bins, p):
    top, bottom = Fraction(str(p)).as_integer_ratio()
    good = total = 1
    n = 0
    while (total - good) * bottom <= top * total:
        good *= bins - n
        total *= bins
        n += 1
    return n

def expected_empty_bins(balls, bins):
    return bins * (bins - 1) ** balls / bins ** balls

def throw(balls, bins, rng):
    counts = [0] * bins
    while balls:
        where = rng.getrandbits(bins.bit_length())
        if where < bins:
            counts[-1 - where] += 1
            balls -= 1
    return tuple(counts)
