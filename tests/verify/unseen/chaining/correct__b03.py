class ChainingTable:
    """XOR-linked chains in a pool that is recycled, with cached hash codes."""

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.find_code = hash_fn
        self.top = [0] * capacity
        self.link, self.load, self.spare = [0], [None], []

    def __bool__(self):
        return True

    def _steps(self, b):
        before, here = 0, self.top[b]
        while here:
            after = self.link[here] ^ before
            yield before, here, after
            before, here = here, after

    def _get(self, key):
        code = self.find_code(key)
        b = code % len(self.top)
        for step in self._steps(b):
            c, k, _ = self.load[step[1]]
            if c == code and (k is key or k == key):
                return code, b, step
        return code, b, (0, 0, 0)

    def insert(self, key, value):
        code, b, (_, here, _) = self._get(key)
        if not here:
            if not self.spare:
                self.spare.append(len(self.link))
                self.link.append(0)
                self.load.append(None)
            here = self.spare.pop()
            self.link[here] = self.top[b]
            self.link[self.top[b]] ^= here
            self.top[b] = here
        self.load[here] = (code, key, value)

    def find(self, key):
        here = self._get(key)[2][1]
        return self.load[here][2] if here else None

    def remove(self, key):
        _, b, (before, here, after) = self._get(key)
        if not here:
            return None
        self.link[before] ^= here ^ after
        self.link[after] ^= here ^ before
        if not before:
            self.top[b] = after
        value, self.load[here] = self.load[here][2], None
        self.spare.append(here)
        return value

    def __len__(self):
        return len(self.link) - 1 - len(self.spare)

    def buckets(self):
        return tuple([self.load[h][1:] for _, h, _ in self._steps(b)]
                     for b in range(len(self.top)))
