BLOCK = 32


class Block:
    __slots__ = ("pairs", "older")

    def __init__(self, older):
        self.pairs = []
        self.older = older


class ChainingTable:
    """Each chain is an unrolled linked list."""

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be >= 1")
        self._first = [None] * capacity
        self._fn = hash_fn
        self._len = 0

    def _seek(self, key):
        b = self._fn(key) % len(self._first)
        block = self._first[b]
        while block:
            for i, pair in enumerate(block.pairs):
                if pair[0] == key:
                    return b, block, i
            block = block.older
        return b, None, None

    def insert(self, key, value):
        b, block, i = self._seek(key)
        if block:
            block.pairs[i] = (key, value)
            return
        block = self._first[b]
        if block is None or len(block.pairs) == BLOCK:
            block = self._first[b] = Block(block)
        block.pairs.insert(0, (key, value))
        self._len += 1

    def find(self, key):
        _, block, i = self._seek(key)
        return block.pairs[i][1] if block else None

    def remove(self, key):
        b, block, i = self._seek(key)
        if not block:
            return None
        _, value = block.pairs.pop(i)
        if not block.pairs:
            self._first[b] = block.older
        self._len -= 1
        return value

    def __len__(self):
        return self._len

    def buckets(self):
        out = []
        for block in self._first:
            out.append([])
            while block:
                out[-1] += block.pairs
                block = block.older
        return out
