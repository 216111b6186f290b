class CuckooTable:
    def __init__(self, capacity, hash_fn, other_fn):
        if capacity < 1:
            raise ValueError("Capacity too small")
        self.capacity = capacity
        self.h1 = lambda k: hash_fn(k) % capacity
        self.h2 = lambda k: other_fn(k) % capacity
        self.T1 = [None] * capacity
        self.T2 = [None] * capacity
        self.numKeys = 0

    def insert(self, key, value):
        a = self.h1(key)
        b = self.h2(key)
        if self.T1[a] and self.T1[a][0] == key:
            self.T1[a] = (key, value)
            return
        if self.T2[b] and self.T2[b][0] == key:
            self.T2[b] = (key, value)
            return
        undo = []
        pair = (key, value)
        inFirst = True
        kicks = 0
        while True:
            if inFirst:
                T, p = self.T1, self.h1(pair[0])
            else:
                T, p = self.T2, self.h2(pair[0])
            if T[p] is None:
                T[p] = pair
                self.numKeys += 1
                return
            if kicks == 16:
                for T, p, old in undo[::-1]:
                    T[p] = old
                raise OverflowError("Cycle")
            undo.append((T, p, T[p]))
            T[p], pair = pair, T[p]
            kicks += 1
            inFirst = not inFirst

    def find(self, key):
        x = self.T1[self.h1(key)]
        if x is None:
            return None
        if x[0] == key:
            return x[1]
        y = self.T2[self.h2(key)]
        if y and y[0] == key:
            return y[1]
        return None

    def remove(self, key):
        for T, p in [(self.T1, self.h1(key)), (self.T2, self.h2(key))]:
            if T[p] and T[p][0] == key:
                val = T[p][1]
                T[p] = None
                self.numKeys -= 1
                return val
        return None

    def __len__(self):
        return self.numKeys

    def slots(self):
        return self.T1 + self.T2
