# kind: slip; fair: 7; mistakes:
class ShiftDeletionTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError('capacity < 1')
        self.n = capacity
        self.f = hash_fn
        self.data = [None] * capacity
        self.used = 0

    def home(self, key):
        return self.f(key) % self.n

    def slot_for(self, key):
        """Slot that has the key, else first empty one, else None."""
        i = self.home(key)
        for _ in range(self.n):
            if self.data[i] is None or self.data[i][0] == key:
                return i
            i = (i + 1) % self.n
        return None

    def insert(self, key, value):
        i = self.slot_for(key)
        if i is None:
            raise OverflowError('full')
        if self.data[i] is None:
            self.used += 1
        self.data[i] = (key, value)

    def find(self, key):
        i = self.slot_for(key)
        if i is not None and self.data[i] is not None:
            return self.data[i][1]

    def remove(self, key):
        gap = self.slot_for(key)
        if gap is None or self.data[gap] is None:
            return None
        value = self.data[gap][1]
        self.data[gap] = None
        self.used -= 1
        j = (gap + 1) % self.n
        while self.data[j] is not None:
            h = self.home(self.data[j][0])
            if (j - h) % self.n > (j - gap) % self.n:
                self.data[gap] = self.data[j]
                self.data[j] = None
                gap = j
            j = (j + 1) % self.n
        return value

    def __len__(self):
        return self.used

    def slots(self):
        return self.data[:]
