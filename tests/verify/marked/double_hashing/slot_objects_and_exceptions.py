# kind: correct; fair: 10; mistakes:
class Slot:
    touched = False
    pair = None


class DoubleHashingTable:
    def __init__(self, capacity, hash_fn, step_fn):
        divisors = [d for d in range(1, capacity + 1) if capacity % d == 0]
        if len(divisors) != 2:
            raise ValueError("not prime")
        self.row = [Slot() for _ in range(capacity)]
        self.fns = hash_fn, step_fn

    def path(self, key):
        n = len(self.row)
        home, step = (f(key) % n for f in self.fns)
        return (self.row[(home + i * max(step, 1)) % n] for i in range(n))

    def holder(self, key):
        for slot in self.path(key):
            if not slot.touched:
                break
            if slot.pair and not slot.pair[0] != key:
                return slot
        raise LookupError

    def insert(self, key, value):
        try:
            slot = self.holder(key)
        except LookupError:
            try:
                slot = next(s for s in self.path(key) if not s.pair)
            except StopIteration:
                raise OverflowError from None
        slot.touched, slot.pair = True, (key, value)

    def find(self, key):
        try:
            return self.holder(key).pair[1]
        except LookupError:
            return None

    def remove(self, key):
        value = self.find(key)
        if value is not None:
            self.holder(key).pair = None
        return value

    def __len__(self):
        return len([s for s in self.row if s.pair])

    def slots(self):
        return tuple(s.pair or ("DELETED" if s.touched else None) for s in self.row)
