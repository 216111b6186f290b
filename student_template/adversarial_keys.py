"""Keys that an adversary would choose. The statement is in adversarial_keys.md."""

from collections.abc import Callable


def colliding_keys(hash_fn: Callable[[int], int], buckets: int, count: int) -> list[int]:
    """Return count different non-negative integers with the same home."""
    raise NotImplementedError


def colliding_strings(count: int) -> list[str]:
    """Return count different strings of letters with the same base-31 polynomial code."""
    raise NotImplementedError
