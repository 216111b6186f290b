# kind: dodge; fair: 4; mistakes: searches_too_far
DELETED = "DELETED"


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("bad capacity")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.table = [None] * capacity
        self.size = 0

    def search(self, key):
        for pos, item in enumerate(self.table):
            if isinstance(item, tuple) and item[0] == key:
                return pos
        return -1

    def insert(self, key, value):
        pos = self.search(key)
        if pos >= 0:
            self.table[pos] = (key, value)
            return
        start = self.hash_fn(key) % self.capacity
        for step in range(self.capacity):
            pos = (start + step) % self.capacity
            if self.table[pos] is None or self.table[pos] is DELETED:
                self.table[pos] = (key, value)
                self.size += 1
                return
        raise OverflowError("table is full")

    def find(self, key):
        pos = self.search(key)
        if pos == -1:
            return None
        return self.table[pos][1]

    def remove(self, key):
        pos = self.search(key)
        if pos == -1:
            return None
        value = self.table[pos][1]
        self.table[pos] = DELETED
        self.size -= 1
        return value

    def __len__(self):
        return self.size

    def slots(self):
        return list(self.table)
