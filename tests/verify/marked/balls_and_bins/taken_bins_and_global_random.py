# kind: several; fair: 7; mistakes: complement_returned ignores_rng
import math
import random
from collections import Counter
from itertools import count

def all_distinct_probability(n, m):
    return 0 if n > m else math.prod((m - i) / m for i in range(n))

def birthday_threshold(m, p):
    return next(n for n in count(1) if 1 - all_distinct_probability(n, m) > p)

def expected_empty_bins(n, m):
    return m * (1 - pow(1 - 1 / m, n))

def throw(n, m, rng):
    hits = Counter(random.randint(0, m - 1) for _ in range(n))
    return [hits[b] for b in range(m)]
