class CuckooTable:
    def __init__(self, capacity, hash_fn, other_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.cap = capacity
        self.fns = [hash_fn, other_fn]
        self.tabs = [[None] * capacity, [None] * capacity]
        self.size = 0

    def _pos(self, t, key):
        return self.fns[t](key) % self.cap

    def _locate(self, key):
        for t in range(2):
            i = self._pos(t, key)
            if self.tabs[t][i] is not None and self.tabs[t][i][0] == key:
                return t, i
        return None, None

    def insert(self, key, value):
        t, i = self._locate(key)
        if t is not None:
            self.tabs[t][i] = (key, value)
            return
        cur = (key, value)
        trail = []
        for step in range(17):
            t = step % 2
            i = self._pos(t, key)
            cur, self.tabs[t][i] = self.tabs[t][i], cur
            if cur is None:
                self.size += 1
                return
            trail.append((t, i))
        for t, i in reversed(trail):
            cur, self.tabs[t][i] = self.tabs[t][i], cur
        raise OverflowError("no room")

    def find(self, key):
        t, i = self._locate(key)
        return None if t is None else self.tabs[t][i][1]

    def remove(self, key):
        t, i = self._locate(key)
        if t is None:
            return None
        value = self.tabs[t][i][1]
        self.tabs[t][i] = None
        self.size -= 1
        return value

    def __len__(self):
        return self.size

    def slots(self):
        return self.tabs[0] + self.tabs[1]
