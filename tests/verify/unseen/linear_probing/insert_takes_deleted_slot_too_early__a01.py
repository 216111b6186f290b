DELETED = "DELETED"


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.table = [None] * capacity
        self.size = 0

    def insert(self, key, value):
        home = self.hash_fn(key) % self.capacity
        for i in range(self.capacity):
            j = (home + i) % self.capacity
            if self.table[j] is None or self.table[j] is DELETED:
                self.table[j] = (key, value)
                self.size += 1
                return
            if self.table[j][0] == key:
                self.table[j] = (key, value)
                return
        raise OverflowError("table is full")

    def find(self, key):
        home = self.hash_fn(key) % self.capacity
        for i in range(self.capacity):
            item = self.table[(home + i) % self.capacity]
            if item is None:
                return None
            if item is not DELETED and item[0] == key:
                return item[1]
        return None

    def remove(self, key):
        home = self.hash_fn(key) % self.capacity
        for i in range(self.capacity):
            j = (home + i) % self.capacity
            item = self.table[j]
            if item is None:
                return None
            if item is not DELETED and item[0] == key:
                self.table[j] = DELETED
                self.size -= 1
                return item[1]
        return None

    def __len__(self):
        return self.size

    def slots(self):
        return list(self.table)
