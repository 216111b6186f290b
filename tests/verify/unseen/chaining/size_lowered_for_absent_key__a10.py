class ChainingTable(object):
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity too small")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.store = [None] * capacity
        self.length = 0

    def insert(self, key, value):
        spot = self.hash_fn(key) % self.capacity
        if self.store[spot] is None:
            self.store[spot] = []
        for entry in self.store[spot]:
            if entry["key"] == key:
                entry["value"] = value
                return
        self.store[spot].insert(0, {"key": key, "value": value})
        self.length += 1

    def find(self, key):
        spot = self.hash_fn(key) % self.capacity
        for entry in self.store[spot] or ():
            if entry["key"] == key:
                return entry["value"]
        return None

    def remove(self, key):
        spot = self.hash_fn(key) % self.capacity
        if not self.store[spot]:
            return None
        removed = None
        kept = []
        for entry in self.store[spot]:
            if entry["key"] == key:
                removed = entry["value"]
            else:
                kept.append(entry)
        self.store[spot] = kept
        self.length -= 1
        return removed

    def __len__(self):
        return self.length

    def buckets(self):
        return [[(e["key"], e["value"]) for e in b or ()] for b in self.store]
