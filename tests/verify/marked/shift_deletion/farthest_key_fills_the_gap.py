# kind: correct; fair: 10; mistakes:
from collections import namedtuple

Cell = namedtuple("Cell", "key value home")


class ShiftDeletionTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.cells, self.hash_fn = [None] * capacity, hash_fn

    def _run(self, start):
        n = len(self.cells)
        for s in range(start, start + n):
            if self.cells[s % n] is None:
                return
            yield s % n

    def _where(self, key):
        home = self.hash_fn(key) % len(self.cells)
        passed = 0
        for s in self._run(home):
            if self.cells[s].key == key:
                return home, s, True
            passed += 1
        n = len(self.cells)
        return home, (None if passed == n else (home + passed) % n), False

    def insert(self, key, value):
        home, s, _ = self._where(key)
        if s is None:
            raise OverflowError("full")
        self.cells[s] = Cell(key, value, home)

    def find(self, key):
        _, s, there = self._where(key)
        return self.cells[s].value if there else None

    def remove(self, key):
        _, gap, there = self._where(key)
        if not there:
            return None
        n, value = len(self.cells), self.cells[gap].value
        while True:
            self.cells[gap] = None
            # of the keys that probed past the gap, move the farthest one
            passed = [s for s in self._run(gap + 1)
                      if (s - self.cells[s].home) % n >= (s - gap) % n]
            if not passed:
                return value
            self.cells[gap] = self.cells[passed[-1]]
            gap = passed[-1]

    def __len__(self):
        return len(self.cells) - self.cells.count(None)

    def slots(self):
        return [c and (c.key, c.value) for c in self.cells]
