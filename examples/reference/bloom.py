"""A counting Bloom filter."""

from hashlib import sha256


class Filter:
    def __init__(self, m: int, k: int) -> None:
        """Make an empty filter."""
        self._counters, self._k = [0] * m, k

    def insert(self, word: str) -> None:
        """Add the word."""
        for position in self._positions(word):
            self._counters[position] += 1

    def delete(self, word: str) -> None:
        """Take out a word that was added."""
        for position in self._positions(word):
            self._counters[position] -= 1

    def is_member(self, word: str) -> bool:
        """Return whether the word may have been added."""
        return all(self._counters[position] for position in self._positions(word))

    def _positions(self, word: str) -> list[int]:
        digests = (sha256(f"{i} {word}".encode()).digest() for i in range(self._k))
        return [int.from_bytes(digest, "big") % len(self._counters) for digest in digests]
