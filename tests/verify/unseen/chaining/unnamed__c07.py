class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if not capacity >= 1:
            raise ValueError
        self.m = capacity
        self.f = hash_fn
        self.keys = [[] for i in range(capacity)]
        self.vals = [[] for i in range(capacity)]
        self.total = 0

    def insert(self, key, value):
        b = self.f(key) % self.m
        if key in self.keys[b]:
            self.vals[b][self.keys[b].index(key)] = value
        else:
            self.keys[b].insert(0, key)
            self.vals[b].insert(0, value)
            self.total += 1

    def find(self, key):
        b = self.f(key) % self.m
        if key not in self.keys[b]:
            return None
        return self.vals[b][self.keys[b].index(key)]

    def remove(self, key):
        b = self.f(key) % self.m
        if key not in self.keys[b]:
            return None
        j = self.keys[b].index(key)
        value = self.vals[b][j]
        self.keys[b].remove(key)
        self.vals[b].remove(value)
        self.total -= 1
        return value

    def __len__(self):
        return self.total

    def buckets(self):
        return [list(zip(ks, vs)) for ks, vs in zip(self.keys, self.vals)]
