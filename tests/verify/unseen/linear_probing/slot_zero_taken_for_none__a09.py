class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("need at least one slot")
        self.n, self.hash_fn = capacity, hash_fn
        self.filled = {}
        self.graves = set()

    def _scan(self, key):
        """Return the slots of the key, the first grave and the first gap."""
        at = self.hash_fn(key) % self.n
        grave = None
        left = self.n
        while left:
            if at in self.filled:
                if self.filled[at][0] == key:
                    return at, grave, None
            elif at not in self.graves:
                return None, grave, at
            elif grave is None:
                grave = at
            at = (at + 1) % self.n
            left -= 1
        return None, grave, None

    def insert(self, key, value):
        at, grave, gap = self._scan(key)
        if at is None:
            if gap is not None:
                at = grave or gap
            elif grave is not None:
                at = grave
            else:
                raise OverflowError("every slot is taken")
            self.graves.discard(at)
        self.filled[at] = (key, value)

    def find(self, key):
        at = self._scan(key)[0]
        return None if at is None else self.filled[at][1]

    def remove(self, key):
        at = self._scan(key)[0]
        if at is None:
            return None
        self.graves.add(at)
        return self.filled.pop(at)[1]

    def __len__(self):
        return len(self.filled)

    def slots(self):
        return ["DELETED" if i in self.graves else self.filled.get(i) for i in range(self.n)]
