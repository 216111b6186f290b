# kind: concept; fair: 7; mistakes: keys_not_rehashed
DELETED = "DELETED"


def next_prime(n):
    while n < 2 or any(n % d == 0 for d in range(2, int(n ** 0.5) + 1)):
        n += 1
    return n


class GrowingTable:
    def __init__(self, capacity, hash_fn, max_load):
        if capacity < 1 or not 0 < max_load < 1:
            raise ValueError("bad arguments")
        self.cells = [None] * capacity
        self.hash_fn = hash_fn
        self.max_load = max_load
        self.live = 0
        self.dead = 0

    def _find(self, key):
        n = len(self.cells)
        i = self.hash_fn(key) % n
        while self.cells[i] is not None:
            if self.cells[i] is not DELETED and self.cells[i][0] == key:
                return i
            i = (i + 1) % n
        return None

    def _place(self, pair):
        i = self.hash_fn(pair[0]) % len(self.cells)
        while isinstance(self.cells[i], tuple):
            i = (i + 1) % len(self.cells)
        if self.cells[i] is DELETED:
            self.dead -= 1
        self.cells[i] = pair

    def _rebuild(self):
        n = len(self.cells)
        if self.live / n > self.max_load / 2:
            n = next_prime(2 * n)
            while self.live / n > self.max_load:
                n = next_prime(2 * n)
        old, self.cells = self.cells, [None] * n
        self.dead = 0
        for cell in old:
            if isinstance(cell, tuple):
                self._place(cell)

    def insert(self, key, value):
        i = self._find(key)
        if i is not None:
            self.cells[i] = (key, value)
            return
        self._place((key, value))
        self.live += 1
        if (self.live + self.dead) / len(self.cells) > self.max_load:
            self._rebuild()

    def find(self, key):
        i = self._find(key)
        return None if i is None else self.cells[i][1]

    def remove(self, key):
        i = self._find(key)
        if i is None:
            return None
        value = self.cells[i][1]
        self.cells[i] = DELETED
        self.live -= 1
        self.dead += 1
        return value

    def __len__(self):
        return self.live

    def slots(self):
        return list(self.cells)


class ResizingChainTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("bad capacity")
        self.start = capacity
        self.hash_fn = hash_fn
        self.chains = [[] for _ in range(capacity)]
        self.count = 0

    def _chain(self, key):
        return self.chains[self.hash_fn(key) % len(self.chains)]

    def _resize(self, n):
        old, self.chains = self.chains, [[] for _ in range(n)]
        for chain in old:
            for pair in chain:
                self._chain(pair[0]).append(pair)

    def insert(self, key, value):
        chain = self._chain(key)
        for j, (k, _) in enumerate(chain):
            if k == key:
                chain[j] = (key, value)
                return
        chain.append((key, value))
        self.count += 1
        if self.count / len(self.chains) > 0.75:
            self.chains.extend([[] for _ in range(len(self.chains))])

    def find(self, key):
        for k, v in self._chain(key):
            if k == key:
                return v
        return None

    def remove(self, key):
        chain = self._chain(key)
        for j, (k, v) in enumerate(chain):
            if k == key:
                del chain[j]
                self.count -= 1
                if self.count / len(self.chains) < 0.125 and len(self.chains) > self.start:
                    self._resize(len(self.chains) // 2)
                return v
        return None

    def __len__(self):
        return self.count

    def buckets(self):
        return [list(chain) for chain in self.chains]
