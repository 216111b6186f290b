EMPTY, FULL, GONE = range(3)


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("Capacity must be positive")
        self.m = capacity
        self.fn = hash_fn
        self.state = [EMPTY] * capacity
        self.keys = [None] * capacity
        self.vals = [None] * capacity
        self.n = 0

    def insert(self, key, value):
        i = self.fn(key) % self.m
        free = -1
        steps = 0
        while steps < self.m:
            if self.state[i] == FULL:
                if self.keys[i] == key:
                    self.vals[i] = value
                    return
            else:
                if free == -1:
                    free = i
                if self.state[i] == EMPTY:
                    break
            i = (i + 1) % self.m
            steps += 1
        if free == -1:
            raise OverflowError("no room")
        self.state[free] = FULL
        self.keys[free] = key
        self.vals[free] = value
        self.n += 1

    def find(self, key):
        i = self.fn(key) % self.m
        while self.state[i] != EMPTY:
            if self.state[i] == FULL and self.keys[i] == key:
                return self.vals[i]
            i = (i + 1) % self.m
        return None

    def remove(self, key):
        i = start = self.fn(key) % self.m
        while self.state[i] != EMPTY:
            if self.state[i] == FULL and self.keys[i] == key:
                self.state[i] = GONE
                self.n -= 1
                return self.vals[i]
            i = (i + 1) % self.m
            if i == start:
                break
        return None

    def __len__(self):
        return self.n

    def slots(self):
        out = []
        for s, k, v in zip(self.state, self.keys, self.vals):
            if s == EMPTY:
                out.append(None)
            elif s == GONE:
                out.append("DELETED")
            else:
                out.append((k, v))
        return out
