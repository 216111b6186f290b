"""The Carter-Wegman family."""

from collections.abc import Callable
from random import randrange

PRIME = 10007


def random_hash(m: int) -> Callable[[int], int]:
    """Return a random member, for m buckets."""
    a, b = randrange(1, PRIME), randrange(PRIME)
    return lambda key: (a * key + b) % PRIME % m
