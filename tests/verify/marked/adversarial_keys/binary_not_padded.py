# kind: slip; fair: 7; mistakes: lengths_differ
from collections import defaultdict

BLOCK = {"0": "Aa", "1": "BB"}

def colliding_keys(h, m, n):
    """Pigeonhole: some bucket fills up within m * n keys."""
    bins = defaultdict(list)
    for k in range(m * n):
        b = bins[h(k) % m]
        b.append(k)
        if len(b) >= n:
            return b

def colliding_strings(n):
    """Spell the numbers in binary, with blocks for digits."""
    return ["".join(BLOCK[d] for d in format(i, "b")) for i in range(n)]
