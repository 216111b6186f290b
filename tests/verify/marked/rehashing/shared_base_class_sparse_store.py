# kind: correct; fair: 10; mistakes:
import itertools


class _Table:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.m = self.first = capacity
        self.h, self.n, self.store = hash_fn, 0, {}

    def __len__(self):
        return self.n

    def find(self, key):
        box = self.box(key)
        return box[1] if box else None

    def insert(self, key, value):
        box = self.box(key)
        if box:
            box[1] = value
        else:
            self.put([key, value])
            self.n += 1
            self.check()

    def move(self, capacity):
        boxes = self.boxes()
        self.m, self.store = capacity, {}
        for box in boxes:
            self.put(box)


class GrowingTable(_Table):
    # store: slot number -> [key, value], which is emptied when the key is deleted
    def __init__(self, capacity, hash_fn, max_load):
        super().__init__(capacity, hash_fn)
        if not 0 < max_load < 1:
            raise ValueError("max_load")
        self.limit = max_load

    def path(self, key):
        return (i % self.m for i in itertools.count(self.h(key) % self.m))

    def box(self, key):
        for s in self.path(key):
            box = self.store.get(s)
            if box is None or (box and box[0] == key):
                return box

    def put(self, box):
        self.store[next(s for s in self.path(box[0]) if not self.store.get(s))] = box

    def boxes(self):
        return [self.store[s] for s in sorted(self.store) if self.store[s]]

    def check(self):
        m = self.m
        if len(self.store) / m > self.limit:
            if self.n / m > self.limit / 2:
                while m == self.m or self.n / m > self.limit:
                    m = next(c for c in itertools.count(2 * m) if all(c % d for d in range(2, c)))
            self.move(m)

    def remove(self, key):
        box = self.box(key)
        if box:
            value = box[1]
            box.clear()
            self.n -= 1
            return value

    def slots(self):
        return [(tuple(self.store[s]) or "DELETED") if s in self.store else None
                for s in range(self.m)]


class ResizingChainTable(_Table):
    def chain(self, key):
        return self.store.setdefault(self.h(key) % self.m, [])

    def box(self, key):
        return next((b for b in self.chain(key) if b[0] == key), None)

    def put(self, box):
        self.chain(box[0]).insert(0, box)

    def boxes(self):
        return [b for chain in self.store.values() for b in chain]

    def check(self):
        if 4 * self.n > 3 * self.m:
            self.move(2 * self.m)

    def remove(self, key):
        box = self.box(key)
        if box:
            chain = self.chain(key)
            chain[:] = [b for b in chain if b is not box]
            self.n -= 1
            if 8 * self.n < self.m and self.m != self.first:
                self.move(self.m // 2)
            return box[1]

    def buckets(self):
        return [[tuple(b) for b in self.store.get(i, [])] for i in range(self.m)]
