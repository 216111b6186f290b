class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("invalid capacity")
        self.cap = capacity
        self.hash_fn = hash_fn
        self.data = {}

    def find(self, key):
        for k, v in self.data.get(self.hash_fn(key) % self.cap, []):
            if k == key:
                return v
        return None

    def insert(self, key, value):
        home = self.hash_fn(key) % self.cap
        old = self.data.get(home, [])
        if self.find(key):
            self.data[home] = [(k, value if k == key else v) for k, v in old]
        else:
            self.data[home] = [(key, value)] + old

    def remove(self, key):
        value = self.find(key)
        if value is not None:
            home = self.hash_fn(key) % self.cap
            self.data[home] = [(k, v) for k, v in self.data[home] if k != key]
        return value

    def __len__(self):
        return sum(len(chain) for chain in self.data.values())

    def buckets(self):
        return [list(self.data.get(i, [])) for i in range(self.cap)]
