EMPTY, FULL, DEAD = range(3)


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity < 1")
        self._capacity, self._hash = capacity, hash_fn
        self._reset()

    def _reset(self):
        self._tags = bytearray(self._capacity)
        self._pairs = [None] * self._capacity
        self._tally = [self._capacity, 0, 0]

    def _mark(self, i, tag, pair):
        self._tally[self._tags[i]] -= 1
        self._tally[tag] += 1
        self._tags[i], self._pairs[i] = tag, pair
        if self._tally[DEAD] == self._capacity:
            self._reset()

    def _first(self, key, wanted):
        i = self._hash(key) % self._capacity
        for _ in range(self._capacity):
            if wanted(i):
                return i
            if self._tags[i] == EMPTY:
                break
            i = i + 1 if i + 1 < self._capacity else 0
        return None

    def _slot_of(self, key):
        return self._first(key, lambda i: self._tags[i] == FULL and self._pairs[i][0] == key)

    def insert(self, key, value):
        i = self._slot_of(key)
        if i is None:
            i = self._first(key, lambda j: self._tags[j] != FULL)
        if i is None:
            raise OverflowError("no free slot")
        self._mark(i, FULL, (key, value))

    def find(self, key):
        i = self._slot_of(key)
        return None if i is None else self._pairs[i][1]

    def remove(self, key):
        i = self._slot_of(key)
        if i is None:
            return None
        value = self._pairs[i][1]
        self._mark(i, DEAD, None)
        return value

    def __len__(self):
        return self._tally[FULL]

    def slots(self):
        return ["DELETED" if t == DEAD else p for t, p in zip(self._tags, self._pairs)]
