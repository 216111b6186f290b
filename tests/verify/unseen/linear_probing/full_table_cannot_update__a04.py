class Entry:
    def __init__(self, key, value):
        self.key = key
        self.value = value
        self.deleted = False

    def show(self):
        return "DELETED" if self.deleted else (self.key, self.value)


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError(capacity)
        self._entries = [None] * capacity
        self._capacity = capacity
        self._hash = hash_fn
        self._count = 0

    def __len__(self):
        return self._count

    def _entry(self, key):
        code = self._hash(key)
        for step in range(self._capacity):
            entry = self._entries[(code + step) % self._capacity]
            if entry is None:
                return None
            if not entry.deleted and entry.key == key:
                return entry
        return None

    def insert(self, key, value):
        if self._count == self._capacity:
            raise OverflowError("hash table is full")
        entry = self._entry(key)
        if entry:
            entry.value = value
            return
        pos = self._hash(key) % self._capacity
        while self._entries[pos] and not self._entries[pos].deleted:
            pos = (pos + 1) % self._capacity
        self._entries[pos] = Entry(key, value)
        self._count += 1

    def find(self, key):
        entry = self._entry(key)
        return entry.value if entry else None

    def remove(self, key):
        entry = self._entry(key)
        if not entry:
            return None
        entry.deleted = True
        self._count -= 1
        return entry.value

    def slots(self):
        return [e.show() if e else None for e in self._entries]
