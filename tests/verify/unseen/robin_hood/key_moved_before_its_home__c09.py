class RobinHoodTable:
    def __init__(self, capacity, hash_fn):
        if capacity <= 0:
            raise ValueError
        self.table = [None for _ in range(capacity)]
        self.m = capacity
        self.h = hash_fn
        self.n = 0

    def __len__(self):
        return self.n

    def slots(self):
        return list(self.table)

    def dist(self, pos, key):
        return (pos - self.h(key) % self.m) % self.m

    def path(self, key):
        start = self.h(key) % self.m
        for step in range(self.m):
            yield (start + step) % self.m

    def index(self, key):
        for pos in self.path(key):
            if self.table[pos] is None:
                break
            if self.table[pos][0] == key:
                return pos
        return -1

    def find(self, key):
        pos = self.index(key)
        if pos >= 0:
            return self.table[pos][1]

    def insert(self, key, value):
        pos = self.index(key)
        if pos >= 0:
            self.table[pos] = (key, value)
            return
        if self.n >= self.m:
            raise OverflowError
        pair = (key, value)
        for pos in self.path(key):
            here = self.table[pos]
            if here is None:
                self.table[pos] = pair
                break
            if self.dist(pos, here[0]) < self.dist(pos, pair[0]):
                self.table[pos] = pair
                pair = here
        self.n += 1

    def remove(self, key):
        pos = self.index(key)
        if pos < 0:
            return None
        old = self.table[pos][1]
        for _ in range(self.m - 1):
            nxt = (pos + 1) % self.m
            pair = self.table[nxt]
            if pair is None:
                break
            self.table[pos] = pair
            pos = nxt
        self.table[pos] = None
        self.n -= 1
        return old
