class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if not capacity >= 1:
            raise ValueError("empty table")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.chains = {}
        self.added = 0
        self.removed = 0
        self.snapshot = (None, None)

    def insert(self, key, value):
        chain = self.chains.setdefault(self.hash_fn(key) % self.capacity, [])
        for item in chain:
            if item["key"] == key:
                item["value"] = value
                break
        else:
            chain[:0] = [{"key": key, "value": value}]
            self.added += 1

    def find(self, key):
        for item in self.chains.get(self.hash_fn(key) % self.capacity, ()):
            if item["key"] == key:
                return item["value"]

    def remove(self, key):
        chain = self.chains.get(self.hash_fn(key) % self.capacity, ())
        for i, item in enumerate(chain):
            if item["key"] == key:
                self.removed += 1
                return chain.pop(i)["value"]

    def __len__(self):
        return self.added - self.removed

    def buckets(self):
        version = (len(self), self.added)
        if self.snapshot[0] != version:
            rows = [[(it["key"], it["value"]) for it in self.chains.get(b, ())]
                    for b in range(self.capacity)]
            self.snapshot = (version, rows)
        return [row[:] for row in self.snapshot[1]]
