from dataclasses import dataclass


@dataclass
class Slot:
    status: str = "empty"
    key: object = None
    value: object = None


class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be >= 1")
        self.array = [Slot() for _ in range(capacity)]
        self.hash_fn = hash_fn
        self.count = 0

    def sequence(self, key):
        n = len(self.array)
        home = self.hash_fn(key) % n
        return (self.array[(home + i) % n] for i in range(n))

    def search(self, key):
        for slot in self.sequence(key):
            if slot.status != "used":
                continue
            if slot.key == key:
                return slot
        return None

    def insert(self, key, value):
        slot = self.search(key)
        if slot is None:
            slot = next((s for s in self.sequence(key) if s.status != "used"), None)
            if slot is None:
                raise OverflowError("table full")
            slot.status = "used"
            slot.key = key
            self.count += 1
        slot.value = value

    def find(self, key):
        slot = self.search(key)
        return None if slot is None else slot.value

    def remove(self, key):
        slot = self.search(key)
        if slot is None:
            return None
        slot.status = "deleted"
        self.count -= 1
        return slot.value

    def __len__(self):
        return self.count

    def slots(self):
        marks = {"empty": None, "deleted": "DELETED"}
        return [marks.get(s.status, (s.key, s.value)) for s in self.array]
