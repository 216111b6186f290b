from collections import deque


class Bucket:
    def __init__(self):
        self.items = deque()

    def cell(self, key):
        for cell in self.items:
            if cell[0] == key:
                return cell

    def take(self, key):
        for i, cell in enumerate(self.items):
            if cell[0] == key:
                del self.items[i]
                return cell[1]


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("need at least one bucket")
        self._all = [Bucket() for _ in range(capacity)]
        self._pick = lambda key: self._all[hash_fn(key) % capacity]
        self._size = 0

    def insert(self, key, value):
        bucket = self._pick(key)
        cell = bucket.cell(key)
        if cell:
            cell[1] = value
        else:
            bucket.items.appendleft([key, value])
            self._size += 1

    def find(self, key):
        cell = self._pick(key).cell(key)
        return cell[1] if cell else None

    def remove(self, key):
        value = self._pick(key).take(key)
        if value:
            self._size -= 1
        return value

    def __len__(self):
        return self._size

    def buckets(self):
        return [[tuple(c) for c in b.items] for b in self._all]
