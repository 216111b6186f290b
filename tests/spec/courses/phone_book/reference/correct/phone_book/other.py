"""One record per slot, with a state, and a single pass for every operation."""
from dataclasses import dataclass
from enum import Enum, auto
from itertools import chain


class State(Enum):
    FRESH = auto()
    TAKEN = auto()
    VACATED = auto()


@dataclass
class Line:
    state: State = State.FRESH
    number: int = 0
    entry: object = None


class PhoneBook:
    def __init__(self, size: int):
        self._lines = [Line() for _ in range(size)]
        self._total = 0

    def _scan(self, number):
        """Return (the number's slot, the first free slot); either may be None."""
        home = number % len(self._lines)
        free = None
        for index in chain(range(home, len(self._lines)), range(home)):
            line = self._lines[index]
            if line.state is State.TAKEN:
                if line.number == number:
                    return index, free
                continue
            if free is None:
                free = index
            if line.state is State.FRESH:
                break
        return None, free

    def store(self, number, entry) -> int:
        index, free = self._scan(number)
        if index is None:
            if free is None:
                return -1
            index = free
            self._total += 1
        self._lines[index] = Line(State.TAKEN, number, entry)
        return index

    def lookup(self, number):
        index, _ = self._scan(number)
        return None if index is None else self._lines[index].entry

    def erase(self, number) -> bool:
        index, _ = self._scan(number)
        if index is not None:
            self._lines[index] = Line(State.VACATED)
            self._total -= 1
        return index is not None

    def occupied(self) -> int:
        return self._total
