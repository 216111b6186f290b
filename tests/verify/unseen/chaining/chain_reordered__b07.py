NIL = -1


class ChainingTable:
    """Nodes live in one pool and are linked by index."""

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.cap, self.hash_fn = capacity, hash_fn
        self.head = [NIL] * capacity
        self.pool = []
        self.dead = 0

    def _push(self, b, key, value):
        self.pool.append([key, value, self.head[b]])
        self.head[b] = len(self.pool) - 1

    def _nodes(self, b):
        i = self.head[b]
        while i != NIL:
            yield self.pool[i]
            i = self.pool[i][2]

    def _rebuild(self):
        chains = self.buckets()
        self.head, self.pool, self.dead = [NIL] * self.cap, [], 0
        for b, chain in enumerate(chains):
            for key, value in chain:
                self._push(b, key, value)

    def insert(self, key, value):
        b = self.hash_fn(key) % self.cap
        for node in self._nodes(b):
            if node[0] == key:
                node[1] = value
                return
        self._push(b, key, value)

    def find(self, key):
        for node in self._nodes(self.hash_fn(key) % self.cap):
            if node[0] == key:
                return node[1]
        return None

    def remove(self, key):
        b, before = self.hash_fn(key) % self.cap, None
        for node in self._nodes(b):
            if node[0] == key:
                if before is None:
                    self.head[b] = node[2]
                else:
                    before[2] = node[2]
                self.dead += 1
                if self.dead > max(512, len(self)):
                    self._rebuild()
                return node[1]
            before = node
        return None

    def __len__(self):
        return len(self.pool) - self.dead

    def buckets(self):
        return [[(n[0], n[1]) for n in self._nodes(b)] for b in range(self.cap)]
