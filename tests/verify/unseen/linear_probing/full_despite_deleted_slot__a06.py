from enum import Enum


class Mark(Enum):
    EMPTY = None
    DELETED = "DELETED"


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity has to be 1 or more")
        self.data = [Mark.EMPTY] * capacity
        self.hash_fn = hash_fn
        self.live = 0

    def probes(self, key):
        home, n = self.hash_fn(key), len(self.data)
        for i in range(n):
            index = (home + i) % n
            yield index, self.data[index]

    def insert(self, key, value):
        holes = []
        for index, slot in self.probes(key):
            if isinstance(slot, Mark):
                holes.append(index)
                if slot is Mark.EMPTY:
                    self.data[holes[0]] = [key, value]
                    self.live += 1
                    return
            elif slot[0] == key:
                slot[1] = value
                return
        raise OverflowError("no free slot")

    def find(self, key):
        for _, slot in self.probes(key):
            if slot is Mark.EMPTY:
                break
            if slot is not Mark.DELETED and slot[0] == key:
                return slot[1]
        return None

    def remove(self, key):
        for index, slot in self.probes(key):
            if slot is Mark.EMPTY:
                break
            if slot is not Mark.DELETED and slot[0] == key:
                self.data[index] = Mark.DELETED
                self.live -= 1
                return slot[1]
        return None

    def __len__(self):
        return self.live

    def slots(self):
        return [s.value if isinstance(s, Mark) else tuple(s) for s in self.data]
