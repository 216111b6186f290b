class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.n = capacity
        self.f = hash_fn
        self.keys = [None] * capacity
        self.values = [None] * capacity
        self.dirty = [False] * capacity
        self.count = 0

    def search(self, key):
        pos = self.f(key) % self.n
        steps = 0
        while steps < self.n and self.dirty[pos]:
            if self.keys[pos] is not None and self.keys[pos] == key:
                return pos
            pos = (pos + 1) % self.n
            steps += 1
        return None

    def vacancy(self, key):
        home = self.f(key) % self.n
        for i in range(home, home + self.n):
            if self.keys[i % self.n] is None:
                return i % self.n
        raise OverflowError("table full")

    def insert(self, key, value):
        pos = self.search(key)
        if pos is None:
            self.count += 1
            pos = self.vacancy(key)
            self.keys[pos] = key
            self.dirty[pos] = True
        self.values[pos] = value

    def find(self, key):
        pos = self.search(key)
        if pos is not None:
            return self.values[pos]

    def remove(self, key):
        pos = self.search(key)
        if pos is not None:
            old = self.values[pos]
            self.keys[pos] = self.values[pos] = None
            self.count -= 1
            return old

    def __len__(self):
        return self.count

    def slots(self):
        return [(k, v) if k is not None else "DELETED" if d else None
                for k, v, d in zip(self.keys, self.values, self.dirty)]
