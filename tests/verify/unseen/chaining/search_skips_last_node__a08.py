class Cell:
    def __init__(self, k, v):
        self.k = k
        self.v = v
        self.nxt = None


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError()
        self.arr = [None] * capacity
        self.f = hash_fn
        self.items = 0

    def __len__(self):
        return self.items

    def insert(self, key, value):
        idx = self.f(key) % len(self.arr)
        first = self.arr[idx]
        if first is not None:
            if first.k == key:
                first.v = value
                return
            p = first.nxt
            while p is not None and p.nxt is not None:
                if p.k == key:
                    p.v = value
                    return
                p = p.nxt
        cell = Cell(key, value)
        cell.nxt = first
        self.arr[idx] = cell
        self.items += 1

    def find(self, key):
        p = self.arr[self.f(key) % len(self.arr)]
        while p is not None and p.k != key:
            p = p.nxt
        if p is None:
            return None
        return p.v

    def remove(self, key):
        idx = self.f(key) % len(self.arr)
        p = self.arr[idx]
        if p is None:
            return None
        if p.k == key:
            self.arr[idx] = p.nxt
            self.items -= 1
            return p.v
        while p.nxt is not None:
            if p.nxt.k == key:
                gone = p.nxt
                p.nxt = gone.nxt
                self.items -= 1
                return gone.v
            p = p.nxt
        return None

    def buckets(self):
        out = [[] for _ in self.arr]
        for i, p in enumerate(self.arr):
            while p is not None:
                out[i].append((p.k, p.v))
                p = p.nxt
        return out
