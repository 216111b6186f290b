class LinearProbingTable:
    MIN_GARBAGE = 200

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be >= 1")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.entries = {}
        self.graves = set()

    def _walk(self, key):
        i, grave = self.hash_fn(key) % self.capacity, None
        for _ in range(self.capacity):
            if i in self.entries:
                if self.entries[i][0] == key:
                    return i
            elif i not in self.graves:
                return i if grave is None else grave
            elif grave is None:
                grave = i
            i = (i + 1) % self.capacity
        return grave

    def _rebuild(self):
        old, self.entries, self.graves = self.entries, {}, set()
        for i in sorted(old):
            self.entries[self._walk(old[i][0])] = old[i]

    def insert(self, key, value):
        if len(self.graves) >= max(self.MIN_GARBAGE, self.capacity // 2 + 1):
            self._rebuild()
        i = self._walk(key)
        if i is None:
            raise OverflowError("table is full")
        self.graves.discard(i)
        self.entries[i] = (key, value)

    def find(self, key):
        pair = self.entries.get(self._walk(key))
        return pair[1] if pair else None

    def remove(self, key):
        i = self._walk(key)
        if i in self.entries:
            self.graves.add(i)
            return self.entries.pop(i)[1]
        return None

    def __len__(self):
        return len(self.entries)

    def slots(self):
        out = [None] * self.capacity
        for i in self.graves:
            out[i] = "DELETED"
        for i, pair in self.entries.items():
            out[i] = pair
        return out
