class LinearProbingTable:
    REMOVED = object()

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("invalid capacity")
        self.capacity = capacity
        self.hashFunction = hash_fn
        self.keyList = [None] * capacity
        self.valueList = [None] * capacity
        self.numItems = 0

    def isTaken(self, pos):
        return self.keyList[pos] is not None and self.keyList[pos] is not self.REMOVED

    def indexOf(self, key):
        home = self.hashFunction(key) % self.capacity
        for pos in range(home, self.capacity):
            if self.keyList[pos] is None:
                return -1
            if self.isTaken(pos) and self.keyList[pos] == key:
                return pos
        return -1

    def insert(self, key, value):
        pos = self.indexOf(key)
        if pos == -1:
            if self.numItems >= self.capacity:
                raise OverflowError("Table is full")
            pos = self.hashFunction(key) % self.capacity
            while self.isTaken(pos):
                pos += 1
                if pos == self.capacity:
                    pos = 0
            self.keyList[pos] = key
            self.numItems += 1
        self.valueList[pos] = value

    def find(self, key):
        pos = self.indexOf(key)
        if pos == -1:
            return None
        return self.valueList[pos]

    def remove(self, key):
        pos = self.indexOf(key)
        if pos == -1:
            return None
        self.keyList[pos] = self.REMOVED
        self.numItems -= 1
        return self.valueList[pos]

    def __len__(self):
        return self.numItems

    def slots(self):
        result = [None] * self.capacity
        for pos in range(self.capacity):
            if self.isTaken(pos):
                result[pos] = (self.keyList[pos], self.valueList[pos])
            elif self.keyList[pos] is self.REMOVED:
                result[pos] = "DELETED"
        return result
