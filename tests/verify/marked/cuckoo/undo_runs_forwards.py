# kind: slip; fair: 8; mistakes: refused_insert_changes_table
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
        item, side, log = (key, value), 0, []
        for _ in range(MAX_EVICTIONS + 1):
            i = self._slot(side, item[0])
            evicted = self.arrays[side][i]
            self.arrays[side][i] = item
            if evicted is None:
                self.size += 1
                return
            log.append((side, i, evicted))
            item, side = evicted, 1 - side
        for side, i, old in log:
            self.arrays[side][i] = old
        raise OverflowError("too many evictions")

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
