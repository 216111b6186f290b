from enum import Enum


class State(Enum):
    EMPTY = 0
    USED = 1
    DELETED = 2


class Slot:
    state = State.EMPTY
    key = value = None


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self.array = [Slot() for _ in range(capacity)]
        self.hash_fn = hash_fn
        self.size = 0

    def probe(self, key):
        n = len(self.array)
        home = self.hash_fn(key) % n
        for i in range(n):
            slot = self.array[(home + i) % n]
            yield slot
            if slot.state is State.EMPTY:
                return

    def holder(self, key):
        return next((s for s in self.probe(key) if s.state is State.USED and s.key == key), None)

    def insert(self, key, value):
        if self.size == len(self.array):
            raise OverflowError("full")
        slot = self.holder(key)
        if slot is None:
            slot = next(s for s in self.probe(key) if s.state is not State.USED)
            slot.state, slot.key = State.USED, key
            self.size += 1
        slot.value = value

    def find(self, key):
        slot = self.holder(key)
        return slot.value if slot else None

    def remove(self, key):
        slot = self.holder(key)
        if slot is None:
            return None
        slot.state = State.DELETED
        self.size -= 1
        return slot.value

    def __len__(self):
        return self.size

    def slots(self):
        return [(s.key, s.value) if s.state is State.USED
                else "DELETED" if s.state is State.DELETED else None for s in self.array]
