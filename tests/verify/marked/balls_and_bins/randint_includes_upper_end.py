# kind: slip; fair: 8; mistakes:
import math
from collections import Counter
from itertools import count

def all_distinct_probability(n, m):
    return 0 if n > m else math.prod((m - i) / m for i in range(n))

def birthday_threshold(m, p):
    return next(n for n in count(1) if 1 - all_distinct_probability(n, m) > p)

def expected_empty_bins(n, m):
    return m * pow(1 - 1 / m, n)

def throw(n, m, rng):
    hits = Counter(rng.randint(0, m) for _ in range(n))
    return [hits[b] for b in range(m)]
