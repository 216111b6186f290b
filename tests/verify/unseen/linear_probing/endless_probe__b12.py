class _Cursor:
    def __init__(self, table, key):
        self.found = self.free = None
        capacity = len(table.cells)
        at = table.code(key) % capacity
        probes = 0
        while probes is not capacity:
            cell = table.cells[at]
            if cell:
                if cell[0] == key:
                    self.found = at
                    return
            else:
                if self.free is None:
                    self.free = at
                if cell is None:
                    return
            at = (at + 1) % capacity
            probes += 1


class LinearProbingTable:
    """A cell is None (empty), () (deleted) or a pair."""

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity too small")
        self.cells = [None] * capacity
        self.code = hash_fn
        self.population = 0

    def insert(self, key, value):
        c = _Cursor(self, key)
        if c.found is not None:
            self.cells[c.found] = (key, value)
        elif c.free is not None:
            self.cells[c.free] = (key, value)
            self.population += 1
        else:
            raise OverflowError("full")

    def find(self, key):
        at = _Cursor(self, key).found
        return None if at is None else self.cells[at][1]

    def remove(self, key):
        at = _Cursor(self, key).found
        if at is None:
            return None
        value = self.cells[at][1]
        self.cells[at] = ()
        self.population -= 1
        return value

    def __len__(self):
        return self.population

    def slots(self):
        return [c if c or c is None else "DELETED" for c in self.cells]
