# kind: correct; fair: 10; mistakes:
class RobinHoodTable:
    # a cell is [distance, key, value]
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError(capacity)
        self.a = [None] * capacity
        self.h = hash_fn

    def run(self, start):
        """The taken slots from start up to the first empty one."""
        out, n = [], len(self.a)
        while len(out) < n and self.a[(start + len(out)) % n]:
            out.append((start + len(out)) % n)
        return out

    def insert(self, key, value):
        a, home = self.a, self.h(key) % len(self.a)
        run = self.run(home)
        for s in run:
            if a[s][1] == key:
                a[s][2] = value
                return
        if len(run) == len(a):
            raise OverflowError
        hand = [0, key, value]
        for s in run:
            if a[s][0] < hand[0]:
                a[s], hand = hand, a[s]
            hand[0] += 1
        a[(home + len(run)) % len(a)] = hand

    def find(self, key):
        for s in self.run(self.h(key)):
            if self.a[s][1] == key:
                return self.a[s][2]

    def remove(self, key):
        a = self.a
        for s in self.run(self.h(key)):
            if a[s][1] == key:
                value, a[s] = a[s][2], None
                for t in self.run(s + 1):
                    if a[t][0] == 0:
                        break
                    a[t][0] -= 1
                    a[t - 1], a[t] = a[t], None
                return value

    def __len__(self):
        return sum(c is not None for c in self.a)

    def slots(self):
        return [tuple(c[1:]) if c else None for c in self.a]
