"""Four things that hashing is good for."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from hashlib import blake2b
from math import ceil, log
from random import Random
from typing import Any


def unique(stream: Iterable[Any], hash_fn: Callable[[Any], int]) -> Iterator[Any]:
    """Yield each key the first time that it arrives. The stream may be endless."""
    seen = _KeySet(hash_fn)
    for key in stream:
        if seen.add(key):
            yield key


def two_sum(numbers: Sequence[int], target: int) -> tuple[int, int] | None:
    """Return two different positions whose numbers add up to target, or None."""
    earlier: dict[int, int] = {}
    for position, number in enumerate(numbers):
        # Look before storing, so that no number is paired with itself.
        if target - number in earlier:
            return earlier[target - number], position
        earlier[number] = position
    return None


def count_reachable(
    start: Any, neighbours: Callable[[Any], Iterable[Any]], hash_fn: Callable[[Any], int]
) -> int:
    """Return how many states a search from start reaches, itself included."""
    found = _KeySet(hash_fn)
    found.add(start)
    waiting, count = [start], 0
    while waiting:
        count += 1
        # A state is marked when it is found, not when it is visited, so it waits only once.
        waiting += [state for state in neighbours(waiting.pop()) if found.add(state)]
    return count


class PasswordScreen:
    """Refuses every listed word, and others at a rate near p, without keeping the words."""

    def __init__(self, words: Sequence[str], p: float, rng: Random) -> None:
        """Build the screen from a list of forbidden words."""
        self._m = ceil(-len(words) * log(p) / log(2) ** 2)
        k = max(1, round(-log(p) / log(2)))
        self._salts = [rng.randbytes(16) for _ in range(k)]
        self._bits = bytearray(ceil(self._m / 8))
        for word in words:
            for position in self._positions(word):
                self._bits[position // 8] |= 1 << position % 8

    def allows(self, password: str) -> bool:
        """Return whether the password is certainly not a listed word."""
        return not all(self._bits[at // 8] >> at % 8 & 1 for at in self._positions(password))

    def _positions(self, word: str) -> Iterator[int]:
        for salt in self._salts:
            digest = blake2b(salt + word.encode(), digest_size=8).digest()
            yield int.from_bytes(digest, "big") % self._m


class _KeySet:
    # The keys need not be hashable, but their codes are: a dict of chains does the growing.
    def __init__(self, hash_fn: Callable[[Any], int]) -> None:
        self._hash_fn = hash_fn
        self._chains: dict[int, list[Any]] = {}

    def add(self, key: Any) -> bool:
        chain = self._chains.setdefault(self._hash_fn(key), [])
        if key in chain:
            return False
        chain.append(key)
        return True
