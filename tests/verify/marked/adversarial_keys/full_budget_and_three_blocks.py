# kind: correct; fair: 10; mistakes:
from itertools import islice, product
from statistics import mode

def colliding_keys(hash_fn, buckets, count):
    home = {k: hash_fn(k) % buckets for k in range(1000, 1000 + buckets * count)}
    busiest = mode(home.values())
    return tuple(sorted((k for k in home if home[k] == busiest), reverse=True)[:count])

def colliding_strings(count):
    halves = ("".join(p) for p in product(("an", "bO"), repeat=10))
    return tuple("key" + h + "Z" for h in islice(halves, count))
