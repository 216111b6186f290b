# kind: correct; fair: 10; mistakes:
from itertools import count, groupby
from math import isqrt, log1p

_open = (lambda L: 1 / (1 - L), lambda L: -log1p(-L) / L)
COST = {"linear": (lambda L: (1 + (1 - L) ** -2) / 2, lambda L: (1 + 1 / (1 - L)) / 2),
        "quadratic": _open, "double": _open}
POWERS = [2 ** e for e in range(23)] + [10 ** e for e in range(8)]

def need(ok):
    if not ok:
        raise ValueError("bad argument")

def prime(n):
    return n >= 2 and all(n % d for d in range(2, isqrt(n) + 1))

def expected_probes(scheme, L, found):
    need(scheme in COST and 0 < L < 1)
    return COST[scheme][bool(found)](L)

def max_load(scheme, miss, hit):
    need(scheme in COST)
    units = 0  # billionths, found one decimal digit at a time
    for step in (10 ** e for e in range(8, -1, -1)):
        while units + step < 10 ** 9 and all(
                f((units + step) / 1e9) <= b for f, b in zip(COST[scheme], (miss, hit))):
            units += step
    return units / 1e9

def table_size(items, L):
    need(0 < L < 1)
    return next(n for n in count(items) if items / n <= L and prime(n))

def is_good_size(n):
    return prime(n) and all(20 * abs(n - q) > q for q in POWERS)

def mean_probes_to_empty(occupied):
    need(not all(occupied))
    cut = list(occupied).index(False)
    runs = [len(list(g)) for full, g in groupby(occupied[cut:] + occupied[:cut]) if full]
    return 1 + sum(r * (r + 1) // 2 for r in runs) / len(occupied)
