# kind: correct; fair: 10; mistakes:
from itertools import chain

FREE, USED, GONE = range(3)


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError()
        self.h = hash_fn
        self.state = bytearray(capacity)
        self.keys = [None] * capacity
        self.vals = [None] * capacity

    def _path(self, key):
        n = len(self.state)
        home = self.h(key) % n
        for s in chain(range(home, n), range(home)):
            yield s
            if self.state[s] == FREE:
                return

    def _holding(self, key):
        # a removed key stays in self.keys, only the state says it is gone
        return [s for s in self._path(key)
                if self.state[s] == USED and self.keys[s] == key]

    def insert(self, key, value):
        places = self._holding(key) or [s for s in self._path(key) if self.state[s] != USED]
        if not places:
            raise OverflowError()
        s = places[0]
        self.state[s], self.keys[s], self.vals[s] = USED, key, value

    def find(self, key):
        for s in self._holding(key):
            return self.vals[s]

    def remove(self, key):
        for s in self._holding(key):
            self.state[s] = GONE
            return self.vals[s]

    def __len__(self):
        return self.state.count(USED)

    def slots(self):
        return [(None, pair, "DELETED")[st]
                for st, pair in zip(self.state, zip(self.keys, self.vals))]
