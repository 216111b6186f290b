from dataclasses import dataclass

LIMIT = 16


@dataclass
class Item:
    key: object
    value: object


class CuckooTable:
    def __init__(self, capacity, hash_fn, other_fn):
        if capacity <= 0:
            raise ValueError(capacity)
        self._n = capacity
        self._f = hash_fn
        self._g = other_fn
        self._data = [None] * (2 * capacity)

    def _left(self, key):
        return self._f(key) % self._n

    def _right(self, key):
        return self._n + self._g(key) % self._n

    def _where(self, key):
        for at in (self._left(key), self._right(key)):
            item = self._data[at]
            if item is not None and item.key == key:
                return at
        return None

    def _push(self, item, at, budget):
        old = self._data[at]
        if old is not None and budget == 0:
            return False
        if old is None:
            self._data[at] = item
            return True
        to = self._right(old.key) if at < self._n else self._left(old.key)
        if self._push(old, to, budget - 1):
            self._data[at] = item
            return True
        return False

    def insert(self, key, value):
        at = self._where(key)
        if at is not None:
            self._data[at].value = value
        elif not self._push(Item(key, value), self._left(key), LIMIT):
            raise OverflowError("eviction limit reached")

    def find(self, key):
        at = self._where(key)
        if at is not None:
            return self._data[at].value
        return None

    def remove(self, key):
        at = self._where(key)
        if at is None:
            return None
        item, self._data[at] = self._data[at], None
        return item.value

    def __len__(self):
        return sum(item is not None for item in self._data)

    def slots(self):
        return [item and (item.key, item.value) for item in self._data]
