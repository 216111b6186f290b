"""Parallel arrays, where remove takes out each later key of the cluster and inserts it again."""


class ShiftDeletionTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("need at least 1 slot")
        self.max = capacity
        self.hash_fn = hash_fn
        self.keys = [None] * capacity
        self.values = [None] * capacity

    def look(self, key):
        # gives the key's slot or the first empty one, -1 if there is neither
        i = 0
        while i < self.max:
            pos = (self.hash_fn(key) + i) % self.max
            if self.keys[pos] is None:
                return pos
            if self.keys[pos] == key:
                return pos
            i = i + 1
        return -1

    def insert(self, key, value):
        pos = self.look(key)
        if pos == -1:
            raise OverflowError("full")
        if self.keys[pos] is None:
            self.keys[pos] = key
        self.values[pos] = value

    def find(self, key):
        if self.look(key) == -1:
            return None
        return self.values[self.look(key)]

    def remove(self, key):
        pos = self.look(key)
        if pos == -1 or self.keys[pos] is None:
            return None
        answer = self.values[pos]
        self.keys[pos] = None
        self.values[pos] = None
        print("hole at", pos)
        next = (pos + 1) % self.max
        while self.keys[next] is not None:
            k = self.keys[next]
            v = self.values[next]
            self.keys[next] = None
            self.values[next] = None
            self.insert(k, v)
            next = next + 1
            if next == self.max:
                next = 0
        return answer

    def __len__(self):
        len = 0
        for k in self.keys:
            if k is not None:
                len = len + 1
        return len

    def slots(self):
        list = []
        for i in range(self.max):
            if self.keys[i] is None:
                list.append(None)
            else:
                list.append([self.keys[i], self.values[i]])
        return list


if __name__ == "__main__":
    t = ShiftDeletionTable(9, lambda k: k)
    for x in [1, 5, 11, 2, 17, 21, 31]:
        t.insert(x, x)
    t.remove(11)
    print(t.slots())
