_TOMB = object()


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity < 1")
        self._a = [None] * capacity
        self._hash_fn = hash_fn
        self._n = 0

    def _probe(self, key):
        """Return (found, index)."""
        size = len(self._a)
        j = self._hash_fn(key) % size
        avail = None
        for _ in range(size):
            item = self._a[j]
            if item is None:
                return False, (j if avail is None else avail)
            if item is _TOMB:
                avail = j
            elif item[0] == key:
                return True, j
            j = (j + 1) % size
        return False, avail

    def insert(self, key, value):
        found, j = self._probe(key)
        if j is None:
            raise OverflowError("full")
        self._a[j] = (key, value)
        if not found:
            self._n += 1

    def find(self, key):
        found, j = self._probe(key)
        return self._a[j][1] if found else None

    def remove(self, key):
        found, j = self._probe(key)
        if not found:
            return None
        item, self._a[j] = self._a[j], _TOMB
        self._n -= 1
        return item[1]

    def __len__(self):
        return self._n

    def slots(self):
        return ["DELETED" if x is _TOMB else x for x in self._a]
