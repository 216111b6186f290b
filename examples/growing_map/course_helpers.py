"""Supplied by the course."""


class HashEntry:
    def __init__(self, key: str, value: object) -> None:
        self.key, self.value = key, value
        self.is_tombstone = False


def sum_of_letters(key: str) -> int:
    return sum(map(ord, key))


def weighted_letters(key: str) -> int:
    return sum(position * ord(letter) for position, letter in enumerate(key, 1))
