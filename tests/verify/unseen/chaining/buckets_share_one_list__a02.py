class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity <= 0:
            raise ValueError
        self.table = [[]] * capacity
        self.h = hash_fn
        self.n = 0

    def _bucket(self, key):
        return self.table[self.h(key) % len(self.table)]

    def insert(self, key, value):
        b = self._bucket(key)
        for pair in b:
            if pair[0] == key:
                pair[1] = value
                break
        else:
            b.insert(0, [key, value])
            self.n += 1

    def find(self, key):
        for k, v in self._bucket(key):
            if k == key:
                return v

    def remove(self, key):
        b = self._bucket(key)
        for i in range(len(b)):
            if b[i][0] == key:
                self.n -= 1
                return b.pop(i)[1]

    def __len__(self):
        return self.n

    def buckets(self):
        return [[tuple(p) for p in b] for b in self.table]
