"""What hashing is good for. The statement is in applications.md."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from random import Random
from typing import Any


def unique(stream: Iterable[Any], hash_fn: Callable[[Any], int]) -> Iterator[Any]:
    """Yield each key the first time that it arrives. The stream may be endless."""
    raise NotImplementedError


def two_sum(numbers: Sequence[int], target: int) -> tuple[int, int] | None:
    """Return two different positions whose numbers add up to target, or None."""
    raise NotImplementedError


def count_reachable(
    start: Any, neighbours: Callable[[Any], Iterable[Any]], hash_fn: Callable[[Any], int]
) -> int:
    """Return how many states a search from start reaches, itself included."""
    raise NotImplementedError


class PasswordScreen:
    """Refuses every listed word, and others at a rate near p, without keeping the words."""

    def __init__(self, words: Sequence[str], p: float, rng: Random) -> None:
        """Build the screen from a list of forbidden words."""
        raise NotImplementedError

    def allows(self, password: str) -> bool:
        """Return whether the password is certainly not a listed word."""
        raise NotImplementedError
