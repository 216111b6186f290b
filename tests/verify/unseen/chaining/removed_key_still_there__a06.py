class _Node:
    __slots__ = ("key", "value", "prev", "next")

    def __init__(self, key=None, value=None):
        self.key, self.value = key, value
        self.prev = self.next = None


class _Chain:
    def __init__(self):
        self.dummy = _Node()

    def __iter__(self):
        node = self.dummy.next
        while node:
            yield node
            node = node.next

    def search(self, key):
        for node in self:
            if node.key == key:
                return node
        return None

    def push(self, node):
        node.prev = self.dummy
        node.next = self.dummy.next
        if node.next:
            node.next.prev = node
        self.dummy.next = node

    def unlink(self, node):
        node.prev.next = node.next


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("need at least one bucket")
        self._all = [_Chain() for _ in range(capacity)]
        self._hash_fn = hash_fn
        self._len = 0

    def _chain(self, key):
        return self._all[self._hash_fn(key) % len(self._all)]

    def insert(self, key, value):
        chain = self._chain(key)
        node = chain.search(key)
        if node:
            node.value = value
        else:
            chain.push(_Node(key, value))
            self._len += 1

    def find(self, key):
        node = self._chain(key).search(key)
        return node.value if node else None

    def remove(self, key):
        chain = self._chain(key)
        node = chain.search(key)
        if not node:
            return None
        chain.unlink(node)
        self._len -= 1
        return node.value

    def __len__(self):
        return self._len

    def buckets(self):
        return [[(n.key, n.value) for n in chain] for chain in self._all]
