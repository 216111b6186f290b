class Tombstone:
    pass


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity should be positive")
        self.ks = [None] * capacity
        self.vs = [None] * capacity
        self.N = capacity
        self.hash = hash_fn

    def _get(self, key):
        i = self.hash(key) % self.N
        tries = 0
        while self.ks[i] and tries < self.N:
            if self.ks[i] is not Tombstone and self.ks[i] == key:
                return i
            i = (i + 1) % self.N
            tries += 1
        raise KeyError

    def _vacancy(self, key):
        h = self.hash(key)
        for tries in range(self.N):
            i = (h + tries) % self.N
            if self.vs[i] is None:
                return i
        raise OverflowError("out of slots")

    def insert(self, key, value):
        try:
            i = self._get(key)
        except KeyError:
            i = self._vacancy(key)
            self.ks[i] = key
        self.vs[i] = value

    def find(self, key):
        try:
            return self.vs[self._get(key)]
        except KeyError:
            return None

    def remove(self, key):
        try:
            i = self._get(key)
        except KeyError:
            return None
        old = self.vs[i]
        self.ks[i], self.vs[i] = Tombstone, None
        return old

    def __len__(self):
        return len([v for v in self.vs if v is not None])

    def slots(self):
        return [
            None if k is None else "DELETED" if k is Tombstone else (k, v)
            for k, v in zip(self.ks, self.vs)
        ]
