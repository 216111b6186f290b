class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if not capacity >= 1:
            raise ValueError("Capacity must be positive")
        self.m = capacity
        self.fn = hash_fn
        self.keys = [[] for i in range(capacity)]
        self.vals = [[] for i in range(capacity)]
        self.total = 0

    def getIndex(self, key):
        return abs(self.fn(key)) % self.m

    def insert(self, key, value):
        b = self.getIndex(key)
        if key in self.keys[b]:
            self.vals[b][self.keys[b].index(key)] = value
        else:
            self.keys[b].insert(0, key)
            self.vals[b].insert(0, value)
            self.total = self.total + 1

    def find(self, key):
        b = self.getIndex(key)
        try:
            return self.vals[b][self.keys[b].index(key)]
        except ValueError:
            return None

    def remove(self, key):
        b = self.getIndex(key)
        if key not in self.keys[b]:
            return None
        j = self.keys[b].index(key)
        self.keys[b].pop(j)
        self.total = self.total - 1
        return self.vals[b].pop(j)

    def __len__(self):
        return self.total

    def buckets(self):
        return [list(zip(ks, vs)) for ks, vs in zip(self.keys, self.vals)]
