class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be positive")
        self.t = [None] * capacity
        self.h = hash_fn

    def path(self, key):
        home = self.h(key)
        return ((home + i) % len(self.t) for i in range(len(self.t)))

    def insert(self, key, value):
        for j in self.path(key):
            if not isinstance(self.t[j], tuple) or self.t[j][0] == key:
                self.t[j] = (key, value)
                return
        raise OverflowError("table is full")

    def where(self, key):
        for j in self.path(key):
            if self.t[j] is None:
                break
            if isinstance(self.t[j], tuple) and self.t[j][0] == key:
                return j
        return -1

    def find(self, key):
        j = self.where(key)
        return self.t[j][1] if j >= 0 else None

    def remove(self, key):
        j = self.where(key)
        if j < 0:
            return None
        value, self.t[j] = self.t[j][1], "DELETED"
        return value

    def __len__(self):
        return sum(isinstance(s, tuple) for s in self.t)

    def slots(self):
        return self.t[:]
