class LinearProbingTable:
    """A search ends early at a slot that no stored key has overflowed past."""

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be positive")
        self.cap, self.fn = capacity, hash_fn
        self.view = [None] * capacity
        self.passing = bytearray(capacity)
        self.n = 0

    def _bump(self, start, stop, by):
        while start != stop:
            self.passing[start] = (self.passing[start] + by) & 0xFF
            start = (start + 1) % self.cap

    def _search(self, key, early):
        home = self.fn(key) % self.cap
        for d in range(self.cap):
            i = (home + d) % self.cap
            s = self.view[i]
            if type(s) is tuple and s[0] == key:
                return home, i
            if s is None or (early and not self.passing[i]):
                break
        return home, None

    def insert(self, key, value):
        home, i = self._search(key, False)
        if i is None:
            if self.n == self.cap:
                raise OverflowError("full")
            i = home
            while type(self.view[i]) is tuple:
                i = (i + 1) % self.cap
            self._bump(home, i, 1)
            self.n += 1
        self.view[i] = (key, value)

    def find(self, key):
        _, i = self._search(key, True)
        return None if i is None else self.view[i][1]

    def remove(self, key):
        home, i = self._search(key, False)
        if i is None:
            return None
        value, self.view[i] = self.view[i][1], "DELETED"
        self._bump(home, i, -1)
        self.n -= 1
        return value

    def __len__(self):
        return self.n

    def slots(self):
        return list(self.view)
