class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError()
        self.cap = capacity
        self.hf = hash_fn
        self.pairs = [None] * capacity
        self.dead = [False] * capacity
        self.num = 0

    def insert(self, key, value):
        h = self.hf(key) % self.cap
        for i in range(h, h + self.cap):
            p = i % self.cap
            if self.pairs[p] is None:
                break
            if not self.dead[p] and self.pairs[p][0] == key:
                self.pairs[p] = (key, value)
                return
        for i in range(h, h + self.cap):
            p = i % self.cap
            if self.pairs[p] is None or self.dead[p]:
                self.pairs[p] = (key, value)
                self.dead[p] = False
                self.num += 1
                return
        raise OverflowError()

    def find(self, key):
        h = self.hf(key) % self.cap
        for i in range(h, h + self.cap):
            p = i % self.cap
            if self.pairs[p] is None:
                break
            if not self.dead[p] and self.pairs[p][0] == key:
                return self.pairs[p][1]

    def remove(self, key):
        h = self.hf(key) % self.cap
        for i in range(h, h + self.cap):
            p = i % self.cap
            if self.pairs[p] is None:
                break
            if self.pairs[p][0] == key:
                self.dead[p] = True
                self.num -= 1
                return self.pairs[p][1]

    def __len__(self):
        return self.num

    def slots(self):
        return ["DELETED" if d else p for p, d in zip(self.pairs, self.dead)]
