"""Every fixed hash function has bad keys. These functions find them."""

from collections import defaultdict
from collections.abc import Callable
from itertools import islice, product


def colliding_keys(hash_fn: Callable[[int], int], buckets: int, count: int) -> list[int]:
    """Return count different non-negative integers with the same home."""
    # By the pigeonhole principle, some bucket fills within buckets * (count - 1) + 1 keys.
    by_home: dict[int, list[int]] = defaultdict(list)
    key = 0
    while True:
        keys = by_home[hash_fn(key) % buckets]
        keys.append(key)
        if len(keys) == count:
            return keys
        key += 1


def colliding_strings(count: int) -> list[str]:
    """Return count different strings of letters with the same base-31 polynomial code."""
    # Swapping a block for one with the same code and length leaves the whole code as it is.
    return ["".join(blocks) for blocks in islice(product(["Aa", "BB"], repeat=10), count)]
