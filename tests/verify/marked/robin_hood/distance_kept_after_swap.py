# kind: slip; fair: 7.5; mistakes: displaced_key_keeps_wrong_distance
class RobinHoodTable(object):

    def __init__(self, capacity, hash_fn):
        if capacity <= 0:
            raise ValueError("capacity must be at least 1")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.keys = [None] * capacity
        self.values = [None] * capacity
        self.length = 0

    def _distance(self, slot):
        return (slot - self.hash_fn(self.keys[slot])) % self.capacity

    def _index_of(self, key):
        slot = self.hash_fn(key) % self.capacity
        for d in range(self.capacity):
            if self.keys[slot] is None or self._distance(slot) < d:
                return None
            if self.keys[slot] == key:
                return slot
            slot = (slot + 1) % self.capacity
        return None

    def insert(self, key, value):
        slot = self._index_of(key)
        if slot is not None:
            self.values[slot] = value
            return
        if self.length == self.capacity:
            raise OverflowError("no empty slot")
        slot = self.hash_fn(key) % self.capacity
        dist = 0
        while self.keys[slot] is not None:
            theirs = self._distance(slot)
            if theirs < dist:
                key, self.keys[slot] = self.keys[slot], key
                value, self.values[slot] = self.values[slot], value
            slot = (slot + 1) % self.capacity
            dist += 1
        self.keys[slot] = key
        self.values[slot] = value
        self.length += 1

    def find(self, key):
        slot = self._index_of(key)
        if slot is None:
            return None
        return self.values[slot]

    def remove(self, key):
        slot = self._index_of(key)
        if slot is None:
            return None
        removed = self.values[slot]
        self.keys[slot] = None
        after = (slot + 1) % self.capacity
        while self.keys[after] is not None and self._distance(after) > 0:
            self.keys[slot] = self.keys[after]
            self.values[slot] = self.values[after]
            self.keys[after] = None
            slot, after = after, (after + 1) % self.capacity
        self.length -= 1
        return removed

    def __len__(self):
        return self.length

    def slots(self):
        return [None if k is None else (k, v) for k, v in zip(self.keys, self.values)]
