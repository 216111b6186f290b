# kind: correct; fair: 10; mistakes:
class CuckooTable:
    """One flat list. An insert is planned on the side, and written only if it works."""

    def __init__(self, capacity, hash_fn, other_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.flat = [None] * (2 * capacity)
        self.places = lambda k: (hash_fn(k) % capacity, capacity + other_fn(k) % capacity)

    def _at(self, key):
        return [p for p in self.places(key) if self.flat[p] and self.flat[p][0] == key]

    def insert(self, key, value):
        hand = key, value
        plan = dict.fromkeys(self._at(key), hand)
        if not plan:
            turn = 0
            while hand:
                if turn > 16:
                    raise OverflowError("would need a 17th eviction")
                p = self.places(hand[0])[turn % 2]
                plan[p], hand = hand, plan.get(p, self.flat[p])
                turn += 1
        for p, pair in plan.items():
            self.flat[p] = pair

    def find(self, key):
        for p in self._at(key):
            return self.flat[p][1]

    def remove(self, key):
        for p in self._at(key):
            (_, value), self.flat[p] = self.flat[p], None
            return value

    def __len__(self):
        return len(list(filter(None, self.flat)))

    def slots(self):
        return [*self.flat]
