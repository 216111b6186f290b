class LinearProbingTable:
    TOMB = ("tomb",)

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity below 1")
        self.store = [None for _ in range(capacity)]
        self.hash_fn = hash_fn
        self.length = 0

    def _ring(self, key):
        size = len(self.store)
        start = self.hash_fn(key) % size
        for step in range(size):
            at = (start + step) % size
            yield at, self.store[at]

    def insert(self, key, value):
        free = []
        for at, item in self._ring(key):
            if item is None:
                free.append(at)
                break
            if item is self.TOMB:
                free.append(at)
            elif item[0] == key:
                self.store[at] = (key, value)
                return
        if not free:
            raise OverflowError("full")
        self.store[free[0]] = (key, value)
        self.length += 1

    def find(self, key):
        for _, item in self._ring(key):
            if item is None:
                return None
            if item is not self.TOMB and item[0] == key:
                return item[1]

    def remove(self, key):
        for at, item in self._ring(key):
            if item is None or item is self.TOMB:
                continue
            if item[0] == key:
                self.store[at] = self.TOMB
                self.length -= 1
                return item[1]

    def __len__(self):
        return self.length

    def slots(self):
        return ["DELETED" if item is self.TOMB else item for item in self.store]
