# Bug: clear empties the buckets but does not reset the count.
from collections.abc import MutableSet


class _Cell:
    __slots__ = ("code", "word", "rest")

    def __init__(self, code, word, rest):
        self.code, self.word, self.rest = code, word, rest


class WordSet(MutableSet):
    def __init__(self):
        self._heads = [None] * 13
        self._n = 0

    @staticmethod
    def _fnv(word):
        code = 0x811C9DC5
        for char in word:
            code = ((code ^ ord(char)) * 0x01000193) & 0xFFFFFFFF
        return code

    def _locate(self, code, word):
        before, cell = None, self._heads[code % len(self._heads)]
        while cell and not (cell.code == code and cell.word == word):
            before, cell = cell, cell.rest
        return before, cell

    def _cells(self):
        for cell in self._heads:
            while cell:
                yield cell
                cell = cell.rest

    def _link(self, cell):
        at = cell.code % len(self._heads)
        cell.rest, self._heads[at] = self._heads[at], cell

    def __contains__(self, word):
        return self._locate(self._fnv(word), word)[1] is not None

    def __iter__(self):
        return (cell.word for cell in self._cells())

    def __len__(self):
        return self._n

    def add(self, word):
        code = self._fnv(word)
        if self._locate(code, word)[1]:
            return
        if self._n >= 2 * len(self._heads):
            cells = list(self._cells())
            self._heads = [None] * (3 * len(self._heads) + 2)
            for cell in cells:
                self._link(cell)
        self._link(_Cell(code, word, None))
        self._n += 1

    def discard(self, word):
        code = self._fnv(word)
        before, cell = self._locate(code, word)
        if cell is None:
            return
        if before is None:
            self._heads[code % len(self._heads)] = cell.rest
        else:
            before.rest = cell.rest
        self._n -= 1

    def clear(self):
        self._heads = [None] * len(self._heads)

    def bucket_count(self):
        return len(self._heads)
