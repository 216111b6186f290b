"""Spends the whole call budget on keys above 2**64, and spells counters in binary as 64-letter strings."""

from collections import defaultdict

_BLOCKS = str.maketrans({"0": "xy", "1": "yZ"})  # 31 * 120 + 121 == 31 * 121 + 90


def colliding_keys(hash_fn, buckets, count, /):
    homes = defaultdict(list)
    for key in range(2**64 + buckets * count, 2**64, -1):
        homes[hash_fn(key) % buckets].append(key)
    # The fullest bucket holds at least the mean, which is count.
    return tuple(max(homes.values(), key=len, default=())[:count])


def colliding_strings(count, /):
    return tuple(f"{i:032b}".translate(_BLOCKS) for i in range(count))
