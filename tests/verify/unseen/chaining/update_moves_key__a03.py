from collections import deque


class ChainingTable:
    """Hash table with one deque per bucket."""

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError(f"bad capacity: {capacity}")
        self._chains = [deque() for _ in range(capacity)]
        self._hash = hash_fn

    def _locate(self, key):
        chain = self._chains[self._hash(key) % len(self._chains)]
        pos = next((i for i, (k, _) in enumerate(chain) if k == key), None)
        return chain, pos

    def insert(self, key, value):
        chain, pos = self._locate(key)
        if pos is not None:
            del chain[pos]
        chain.appendleft((key, value))

    def find(self, key):
        chain, pos = self._locate(key)
        return None if pos is None else chain[pos][1]

    def remove(self, key):
        chain, pos = self._locate(key)
        if pos is None:
            return None
        _, value = chain[pos]
        del chain[pos]
        return value

    def __len__(self):
        return sum(map(len, self._chains))

    def buckets(self):
        return [list(chain) for chain in self._chains]
