class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity <= 0:
            raise ValueError("bad capacity")
        self.cells = [None for _ in range(capacity)]
        self.h = hash_fn

    def _path(self, key):
        n = len(self.cells)
        start = self.h(key) % n
        yield from range(start, n)
        yield from range(start)

    def _where(self, key):
        for i in self._path(key):
            cell = self.cells[i]
            if cell is None:
                break
            if isinstance(cell, tuple) and cell[0] == key:
                return i
        return None

    def insert(self, key, value):
        i = self._where(key)
        if i is None:
            for i in self._path(key):
                if not isinstance(self.cells[i], tuple):
                    break
            else:
                raise OverflowError
        self.cells[i] = (key, value)

    def find(self, key):
        i = self._where(key)
        if i is not None:
            return self.cells[i][1]

    def remove(self, key):
        i = self._where(key)
        if i is not None:
            value = self.cells[i][1]
            self.cells[i] = None
            return value

    def __len__(self):
        return sum(isinstance(c, tuple) for c in self.cells)

    def slots(self):
        return self.cells[:]
