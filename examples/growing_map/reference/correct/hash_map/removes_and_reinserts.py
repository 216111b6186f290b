"""Grows before every put, updates by removing first, and stops on returning to the home slot."""

import course_helpers


class HashMap:
    def __init__(self, capacity, function):
        self._hash, self._size = function, 0
        self._allocate(capacity)

    def _allocate(self, capacity):
        capacity = max(capacity, 3)
        while [d for d in range(2, int(capacity**0.5) + 1) if capacity % d == 0]:
            capacity += 1
        self._buckets = [None] * capacity

    def _probe(self, key):
        home = index = self._hash(key) % len(self._buckets)
        j = 0
        while True:
            yield index, self._buckets[index]
            j += 1
            index = (home + j**2) % len(self._buckets)
            if index == home:
                return

    def _entry(self, key):
        for _, entry in self._probe(key):
            if entry is None or (entry.key == key and not entry.is_tombstone):
                return entry

    def put(self, key, value):
        if self._size / len(self._buckets) >= 0.5:
            old, self._size = self._buckets, 0
            self._allocate(2 * len(old))
            for entry in old:
                if entry is not None and not entry.is_tombstone:
                    self.put(entry.key, entry.value)
        self.remove(key)
        for index, entry in self._probe(key):
            if entry is None or entry.is_tombstone:
                self._buckets[index] = course_helpers.HashEntry(key, value)
                self._size += 1
                return

    def get(self, key):
        return self._entry(key).value if self.contains_key(key) else None

    def remove(self, key):
        if self.contains_key(key):
            self._entry(key).is_tombstone = True
            self._size -= 1

    def contains_key(self, key):
        return self._entry(key) is not None

    def get_size(self):
        return self._size
