DELETED = "DELETED"


def is_deleted(k):
    return isinstance(k, str) and k == DELETED


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("invalid capacity")
        self.ks, self.vs = [None] * capacity, [None] * capacity
        self.hash_fn, self.used = hash_fn, 0

    def _look(self, key):
        cap = len(self.ks)
        home, spare = self.hash_fn(key) % cap, -1
        for d in range(cap):
            i = (home + d) % cap
            k = self.ks[i]
            if k is None:
                return -1, (i if spare < 0 else spare)
            if is_deleted(k):
                if spare < 0:
                    spare = i
            elif k == key:
                return i, spare
        return -1, spare

    def insert(self, key, value):
        i, spare = self._look(key)
        if i >= 0:
            self.vs[i] = value
        elif spare >= 0:
            self.ks[spare], self.vs[spare] = key, value
            self.used += 1
        else:
            raise OverflowError("hash table overflow")

    def find(self, key):
        i, _ = self._look(key)
        return self.vs[i] if i >= 0 else None

    def remove(self, key):
        i, _ = self._look(key)
        if i < 0:
            return None
        self.ks[i] = DELETED
        self.used -= 1
        return self.vs[i]

    def __len__(self):
        return self.used

    def slots(self):
        return [k if k is None or is_deleted(k) else (k, v) for k, v in zip(self.ks, self.vs)]
