# kind: correct; fair: 10; mistakes:
class ChainingTable:
    """Chains are immutable tuples, kept in a dict by bucket number."""

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError(capacity)
        self._n = capacity
        self._home = lambda k: hash_fn(k) % capacity
        self._chains = {}

    def insert(self, key, value):
        b = self._home(key)
        chain = self._chains.get(b, ())
        if any(k == key for k, _ in chain):
            chain = tuple((k, value if k == key else v) for k, v in chain)
        else:
            chain = ((key, value),) + chain
        self._chains[b] = chain

    def find(self, key):
        chain = self._chains.get(self._home(key), ())
        return next((v for k, v in chain if k == key), None)

    def remove(self, key):
        value = self.find(key)
        if value is not None:
            b = self._home(key)
            self._chains[b] = tuple(e for e in self._chains[b] if e[0] != key)
        return value

    def __len__(self):
        return sum(map(len, self._chains.values()))

    def buckets(self):
        return [self._chains.get(b, ()) for b in range(self._n)]
