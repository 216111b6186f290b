class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("bad capacity")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.keys = [[] for _ in range(capacity)]
        self.vals = [[] for _ in range(capacity)]
        self.count = 0

    def index(self, key):
        return abs(self.hash_fn(key)) % self.capacity

    def insert(self, key, value):
        b = self.index(key)
        try:
            self.vals[b][self.keys[b].index(key)] = value
        except ValueError:
            self.keys[b].insert(0, key)
            self.vals[b].insert(0, value)
            self.count += 1

    def find(self, key):
        b = self.index(key)
        try:
            return self.vals[b][self.keys[b].index(key)]
        except ValueError:
            return None

    def remove(self, key):
        b = self.index(key)
        try:
            i = self.keys[b].index(key)
        except ValueError:
            return None
        self.count -= 1
        self.keys[b].pop(i)
        return self.vals[b].pop(i)

    def __len__(self):
        return self.count

    def buckets(self):
        return [list(zip(k, v)) for k, v in zip(self.keys, self.vals)]
