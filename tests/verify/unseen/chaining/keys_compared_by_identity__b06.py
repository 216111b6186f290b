from dataclasses import dataclass


@dataclass(eq=False)
class Entry:
    key: object
    value: object


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self._rows = [[] for _ in range(capacity)]
        self._hash = hash_fn
        self._n = 0
        self._recent_key = self._recent = None

    def _search(self, key):
        row = self._rows[self._hash(key) % len(self._rows)]
        for entry in row:
            if entry.key == key:
                return row, entry
        return row, None

    def insert(self, key, value):
        row, entry = self._search(key)
        if entry is None:
            row.insert(0, Entry(key, value))
            self._n += 1
        else:
            entry.value = value

    def find(self, key):
        if key is not self._recent_key:
            _, entry = self._search(key)
            if entry is None:
                return None
            self._recent_key, self._recent = key, entry
        return self._recent.value

    def remove(self, key):
        row, entry = self._search(key)
        if entry is None:
            return None
        if key is self._recent_key:
            self._recent_key = self._recent = None
        row.remove(entry)
        self._n -= 1
        return entry.value

    def __len__(self):
        return self._n

    def buckets(self):
        return [[(e.key, e.value) for e in row] for row in self._rows]
