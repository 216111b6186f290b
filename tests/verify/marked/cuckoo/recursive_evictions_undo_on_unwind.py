# kind: correct; fair: 10; mistakes:
MAX_EVICTIONS = 16


class CuckooTable:
    def __init__(self, capacity, hash_fn, other_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.capacity = capacity
        self.fns = [hash_fn, other_fn]
        self.arrays = [[None] * capacity, [None] * capacity]
        self.size = 0

    def _slot(self, side, key):
        return self.fns[side](key) % self.capacity

    def _lookup(self, key):
        for side in (0, 1):
            i = self._slot(side, key)
            entry = self.arrays[side][i]
            if entry is not None and entry[0] == key:
                return self.arrays[side], i
        return None, None

    def insert(self, key, value):
        array, i = self._lookup(key)
        if array is not None:
            array[i] = (key, value)
            return
        self._place((key, value), 0, MAX_EVICTIONS)
        self.size += 1

    def _place(self, item, side, budget):
        array, i = self.arrays[side], self._slot(side, item[0])
        old = array[i]
        if old is not None and budget == 0:
            raise OverflowError("too many evictions")
        array[i] = item
        if old is not None:
            try:
                self._place(old, 1 - side, budget - 1)
            except OverflowError:
                array[i] = old
                raise

    def find(self, key):
        array, i = self._lookup(key)
        return None if array is None else array[i][1]

    def remove(self, key):
        array, i = self._lookup(key)
        if array is None:
            return None
        value = array[i][1]
        array[i] = None
        self.size -= 1
        return value

    def __len__(self):
        return self.size

    def slots(self):
        return self.arrays[0] + self.arrays[1]
