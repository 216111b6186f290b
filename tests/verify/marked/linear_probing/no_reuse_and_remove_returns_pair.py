# kind: several; fair: 6.5; mistakes: deleted_slots_never_reused returns_wrong_thing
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
        home = self.hash_fn(key) % self.capacity
        for i in range(self.capacity):
            pos = (home + i) % self.capacity
            item = self.table[pos]
            if item is None:
                break
            if item is not DELETED and item[0] == key:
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
            if self.table[pos] is None:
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
        value = self.table[pos]
        self.table[pos] = DELETED
        self.size -= 1
        return value

    def __len__(self):
        return self.size

    def slots(self):
        return list(self.table)
