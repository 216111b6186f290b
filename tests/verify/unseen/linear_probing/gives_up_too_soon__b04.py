from itertools import chain


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("no slots")
        self.capacity, self.hash_fn = capacity, hash_fn
        self.live = {}
        self.touched = set()

    def _order(self, key):
        home = self.hash_fn(key) % self.capacity
        return chain(range(home, self.capacity), range(0, home - 1))

    def _index(self, key):
        for i in self._order(key):
            if i not in self.touched:
                return None
            if i in self.live and self.live[i][0] == key:
                return i

    def insert(self, key, value):
        i = self._index(key)
        if i is None:
            i = next((j for j in self._order(key) if j not in self.live), None)
        if i is None:
            raise OverflowError("no room")
        self.live[i] = key, value
        self.touched.add(i)

    def find(self, key):
        return self.live.get(self._index(key), (None, None))[1]

    def remove(self, key):
        return self.live.pop(self._index(key), (None, None))[1]

    def __len__(self):
        return len(self.live)

    def slots(self):
        return [self.live.get(i, "DELETED" if i in self.touched else None)
                for i in range(self.capacity)]
