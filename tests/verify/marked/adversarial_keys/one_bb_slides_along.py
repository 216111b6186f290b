# kind: concept; fair: 7.5; mistakes: strings_too_long
from collections import defaultdict

def colliding_keys(h, m, n):
    """Pigeonhole: some bucket fills up within m * n keys."""
    bins = defaultdict(list)
    for k in range(m * n):
        b = bins[h(k) % m]
        b.append(k)
        if len(b) >= n:
            return b

def colliding_strings(n):
    """Put the one BB block in a different place each time."""
    return ["Aa" * i + "BB" + "Aa" * (n - 1 - i) for i in range(n)]
