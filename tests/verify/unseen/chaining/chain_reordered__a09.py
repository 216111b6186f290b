from collections import namedtuple

Item = namedtuple("Item", "key value")


class ChainingTable:
    # The front of each chain is the end of its list.
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity has to be 1 or more")
        self.rows = tuple([] for _ in range(capacity))
        self.hasher = hash_fn
        self.used = 0

    def _search(self, key):
        row = self.rows[self.hasher(key) % len(self.rows)]
        i = len(row) - 1
        while i >= 0 and row[i].key != key:
            i -= 1
        return row, i

    def insert(self, key, value):
        row, i = self._search(key)
        if i < 0:
            row.append(Item(key, value))
            self.used += 1
        else:
            row[i] = row[i]._replace(value=value)

    def find(self, key):
        row, i = self._search(key)
        return row[i].value if i >= 0 else None

    def remove(self, key):
        row, i = self._search(key)
        if i < 0:
            return None
        value = row[i].value
        row[i] = row[-1]
        row.pop()
        self.used -= 1
        return value

    def __len__(self):
        return self.used

    def buckets(self):
        return [[(k, v) for k, v in reversed(row)] for row in self.rows]
