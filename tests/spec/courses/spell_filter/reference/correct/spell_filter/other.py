"""No hashlib: FNV-1a starts a SplitMix64 stream, which gives the k positions."""

from math import ceil, log

MASK = 2**64 - 1


def fnv1a(text):
    state = 0xCBF29CE484222325
    for letter in text:
        state = (state ^ ord(letter)) * 0x100000001B3 & MASK
    return state


def positions(word, m, k):
    state = fnv1a(word)
    for _ in range(k):
        state = (state + 0x9E3779B97F4A7C15) & MASK
        z = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 & MASK
        z = (z ^ z >> 27) * 0x94D049BB133111EB & MASK
        yield (z ^ z >> 31) % m


class SpellFilter:
    def __init__(self, expected_words: int, error_rate: float) -> None:
        if not (expected_words >= 1 and 0 < error_rate < 1):
            raise ValueError(f"no filter for {expected_words} words at {error_rate}")
        m = ceil(expected_words * log(1 / error_rate) / (log(2) * log(2)))
        self._shape = m, round(log(2) * m / expected_words) or 1
        self._flags = [False] * m

    def learn(self, word: str) -> None:
        for at in positions(word, *self._shape):
            self._flags[at] = True

    def __contains__(self, word: str) -> bool:
        return all(self._flags[at] for at in positions(word, *self._shape))
