"""Parallel arrays with a deleted flag, both hashes redone at every step, and trial division up to n."""


class DoubleHashingTable:
    def __init__(self, capacity, hash_fn, step_fn):
        divisors = 0
        d = 1
        while d <= capacity:
            if capacity % d == 0:
                divisors = divisors + 1
            d = d + 1
        if divisors != 2:
            raise ValueError("capacity has to be prime")
        self.n = capacity
        self.h1 = hash_fn
        self.h2 = step_fn
        self.keys = [None] * capacity
        self.values = [None] * capacity
        self.deleted = [False] * capacity

    def position(self, key, i):
        step = self.h2(key) % self.n
        if step == 0:
            step = 1
        return (self.h1(key) % self.n + i * step) % self.n

    def index(self, key):
        i = 0
        while i != self.n:
            p = self.position(key, i)
            if self.keys[p] is None:
                if not self.deleted[p]:
                    return None
            elif key == self.keys[p]:
                return p
            i += 1
        return None

    def insert(self, key, value):
        if self.index(key) is not None:
            self.values[self.index(key)] = value
            return
        i = 0
        while self.keys[self.position(key, i)] is not None:
            i += 1
            if i == self.n:
                print("gave up after", i)
                raise OverflowError("full")
        p = self.position(key, i)
        self.keys[p] = key
        self.values[p] = value
        self.deleted[p] = False

    def find(self, key):
        id = self.index(key)
        if id is None:
            return None
        return self.values[id]

    def remove(self, key):
        temp = self.find(key)
        id = self.index(key)
        print("remove at", id)
        if id is not None:
            self.keys[id] = None
            self.values[id] = None
            self.deleted[id] = True
        return temp

    def __len__(self):
        sum = 0
        for k in self.keys:
            if k is not None:
                sum += 1
        return sum

    def slots(self):
        out = [None] * self.n
        for i in range(self.n):
            if self.deleted[i]:
                out[i] = "DELETED"
            if self.keys[i] is not None:
                out[i] = (self.keys[i], self.values[i])
        return out


if __name__ == "__main__":
    t = DoubleHashingTable(7, lambda k: k, lambda k: (5 - k) % 5)
    for x in [9, 16, 11, 2]:
        t.insert(x, x)
    print(t.slots())
