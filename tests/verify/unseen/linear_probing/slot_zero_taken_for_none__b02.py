GONE = object()


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError(capacity)
        self._cells = [None] * capacity
        self._cap, self._fn, self._n = capacity, hash_fn, 0

    def _scan(self, key):
        j, free = self._fn(key) % self._cap, None
        for _ in range(self._cap):
            cell = self._cells[j]
            if cell is None or cell is GONE:
                free = free or j
                if cell is None:
                    break
            elif cell[0] == key:
                return True, j
            j = (j + 1) % self._cap
        return False, free

    def insert(self, key, value):
        hit, j = self._scan(key)
        if j is None:
            raise OverflowError
        self._cells[j] = (key, value)
        self._n += not hit

    def find(self, key):
        hit, j = self._scan(key)
        return self._cells[j][1] if hit else None

    def remove(self, key):
        hit, j = self._scan(key)
        if hit:
            value = self._cells[j][1]
            self._cells[j] = GONE
            self._n -= 1
            return value

    def __len__(self):
        return self._n

    def slots(self):
        return ["DELETED" if c is GONE else c for c in self._cells]
