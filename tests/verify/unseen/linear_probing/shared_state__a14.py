class LinearProbingTable:
    size = 0
    deleted = set()

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("Capacity cannot be below 1")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.items = [None] * capacity

    def position(self, key):
        home = self.hash_fn(key) % self.capacity
        i = 0
        while i < self.capacity:
            s = (home + i) % self.capacity
            if self.items[s] is not None:
                if self.items[s][0] == key:
                    return s
            elif s not in self.deleted:
                break
            i += 1
        return None

    def insert(self, key, value):
        s = self.position(key)
        if s is None:
            if self.size == self.capacity:
                raise OverflowError("Table is full")
            s = self.hash_fn(key) % self.capacity
            while self.items[s] is not None:
                s = (s + 1) % self.capacity
            self.deleted.discard(s)
            self.size += 1
        self.items[s] = (key, value)

    def find(self, key):
        s = self.position(key)
        if s is None:
            return None
        return self.items[s][1]

    def remove(self, key):
        s = self.position(key)
        if s is None:
            return None
        value = self.items[s][1]
        self.items[s] = None
        self.deleted.add(s)
        self.size -= 1
        return value

    def __len__(self):
        return self.size

    def slots(self):
        view = list(self.items)
        for s in range(self.capacity):
            if view[s] is None and s in self.deleted:
                view[s] = "DELETED"
        return view
