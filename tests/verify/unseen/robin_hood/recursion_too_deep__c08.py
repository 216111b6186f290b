class RobinHoodTable(object):
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("Capacity has to be positive")
        self.capacity = capacity
        self.hashFn = hash_fn
        self.items = [None] * capacity
        self.dists = [-1] * capacity  # -1 means empty
        self.numItems = 0

    def getIndex(self, key):
        idx = self.hashFn(key) % self.capacity
        for d in range(self.capacity):
            if self.dists[idx] < d:
                return -1
            if self.items[idx][0] == key:
                return idx
            idx = (idx + 1) % self.capacity
        return -1

    def place(self, item, idx, d):
        while self.dists[idx] != -1:
            if d > self.dists[idx]:
                item, self.items[idx] = self.items[idx], item
                d, self.dists[idx] = self.dists[idx], d
            idx = (idx + 1) % self.capacity
            d = d + 1
        self.items[idx] = item
        self.dists[idx] = d

    def insert(self, key, value):
        idx = self.getIndex(key)
        if idx != -1:
            self.items[idx][1] = value
        elif self.numItems == self.capacity:
            raise OverflowError("Table is full")
        else:
            self.place([key, value], self.hashFn(key) % self.capacity, 0)
            self.numItems += 1

    def find(self, key):
        idx = self.getIndex(key)
        if idx == -1:
            return None
        return self.items[idx][1]

    def remove(self, key):
        idx = self.getIndex(key)
        if idx == -1:
            return None
        result = self.items[idx][1]
        self.shiftBack(idx)
        self.numItems -= 1
        return result

    def shiftBack(self, idx):
        self.items[idx] = None
        self.dists[idx] = -1
        nextIdx = (idx + 1) % self.capacity
        if self.dists[nextIdx] > 0:
            self.items[idx] = self.items[nextIdx]
            self.dists[idx] = self.dists[nextIdx] - 1
            self.shiftBack(nextIdx)

    def __len__(self):
        return self.numItems

    def slots(self):
        return [None if x is None else tuple(x) for x in self.items]
