class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be positive")
        self.table = [[] for _ in range(capacity)]
        self.hash_fn = hash_fn

    def _chain(self, key):
        return self.table[self.hash_fn(key) % len(self.table)]

    def insert(self, key, value):
        self.remove(key)
        self._chain(key).insert(0, (key, value))

    def find(self, key):
        return next((v for k, v in self._chain(key) if k == key), None)

    def remove(self, key):
        chain = self._chain(key)
        for i, (k, v) in enumerate(chain):
            if k == key:
                del chain[i]
                return v
        return None

    def __len__(self):
        return sum(map(len, self.table))

    def buckets(self):
        return [list(chain) for chain in self.table]
