# kind: dodge; fair: 2; mistakes: searches_too_far
class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity <= 0:
            raise ValueError
        self.m, self.h = capacity, hash_fn
        self.ks, self.vs = [], []

    def insert(self, key, value):
        try:
            self.vs[self.ks.index(key)] = value
        except ValueError:
            self.ks.append(key)
            self.vs.append(value)

    def find(self, key):
        if key in self.ks:
            return self.vs[self.ks.index(key)]

    def remove(self, key):
        if key in self.ks:
            i = self.ks.index(key)
            del self.ks[i]
            return self.vs.pop(i)

    def __len__(self):
        return len(self.ks)

    def buckets(self):
        out = [[] for _ in range(self.m)]
        for k, v in zip(self.ks, self.vs):
            out[self.h(k) % self.m].insert(0, (k, v))
        return out
