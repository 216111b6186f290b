"""Three parallel arrays, a fresh hash at every step, up to three walks and a len that scans."""

EMPTY = 0
USED = 1
GONE = 2


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity <= 0:
            raise ValueError
        self.size = capacity
        self.f = hash_fn
        self.keys = [None] * capacity
        self.vals = [None] * capacity
        self.state = [EMPTY] * capacity

    def probe(self, key, i):
        hash = self.f(key) % self.size
        return (hash + i) % self.size

    def where(self, key):
        i = 0
        while i < self.size:
            pos = self.probe(key, i)
            if self.state[pos] == EMPTY:
                return -1
            if self.state[pos] == USED:
                if self.keys[pos] == key:
                    return pos
            i = i + 1
        return -1

    def insert(self, key, value):
        if self.where(key) != -1:
            self.vals[self.where(key)] = value
            return
        i = 0
        while i < self.size:
            pos = self.probe(key, i)
            if self.state[pos] != USED:
                self.keys[pos] = key
                self.vals[pos] = value
                self.state[pos] = USED
                return
            i = i + 1
        print("FULL!!", self.size)
        raise OverflowError("table is full")

    def find(self, key):
        if self.where(key) == -1:
            return None
        else:
            return self.vals[self.where(key)]

    def remove(self, key):
        old = self.find(key)
        if old is not None:
            pos = self.where(key)
            print("deleting slot", pos)
            self.state[pos] = GONE
        return old

    def __len__(self):
        len = 0
        for s in self.state:
            if s == USED:
                len += 1
        return len

    def slots(self):
        list = []
        for i in range(self.size):
            if self.state[i] == EMPTY:
                list.append(None)
            elif self.state[i] == GONE:
                list.append("DELETED")
            else:
                list.append([self.keys[i], self.vals[i]])
        return list


if __name__ == "__main__":
    t = LinearProbingTable(9, lambda k: k)
    for x in [1, 5, 11, 2, 17, 21, 31]:
        t.insert(x, x * 10)
    t.remove(11)
    print(t.slots())
