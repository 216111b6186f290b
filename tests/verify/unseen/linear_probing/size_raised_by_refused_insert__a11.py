def locate(cells, start, key):
    free = None
    for offset in range(len(cells)):
        where = (start + offset) % len(cells)
        match cells[where]:
            case (k, _):
                if k == key:
                    return where, None
            case marker:
                if free is None:
                    free = where
                if marker is None:
                    break
    return None, free


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity too small")
        self.cells = capacity * [None]
        self.code = hash_fn
        self.length = 0

    def insert(self, key, value):
        hit, free = locate(self.cells, self.code(key), key)
        if hit is not None:
            self.cells[hit] = key, value
            return
        self.length += 1
        if free is None:
            raise OverflowError("cannot insert into a full table")
        self.cells[free] = key, value

    def find(self, key):
        hit, _ = locate(self.cells, self.code(key), key)
        if hit is None:
            return None
        return self.cells[hit][1]

    def remove(self, key):
        hit, _ = locate(self.cells, self.code(key), key)
        if hit is None:
            return None
        _, value = self.cells[hit]
        self.cells[hit] = "DELETED"
        self.length -= 1
        return value

    def __len__(self):
        return self.length

    def slots(self):
        return [*self.cells]
