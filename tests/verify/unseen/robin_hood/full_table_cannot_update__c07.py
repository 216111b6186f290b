class Node:
    def __init__(self, key, value):
        self.key = key
        self.value = value
        self.psl = 0


class RobinHoodTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("bad capacity")
        self.cap = capacity
        self.fn = hash_fn
        self.arr = [None] * capacity
        self.size = 0

    def _search(self, key):
        i = self.fn(key) % self.cap
        psl = 0
        while self.arr[i] is not None and self.arr[i].psl >= psl:
            if self.arr[i].key == key:
                return i
            i = (i + 1) % self.cap
            psl += 1
        return None

    def insert(self, key, value):
        if self.size == self.cap:
            raise OverflowError("full")
        i = self._search(key)
        if i is not None:
            self.arr[i].value = value
            return
        node = Node(key, value)
        i = self.fn(key) % self.cap
        while self.arr[i] is not None:
            if self.arr[i].psl < node.psl:
                self.arr[i], node = node, self.arr[i]
            node.psl += 1
            i = (i + 1) % self.cap
        self.arr[i] = node
        self.size += 1

    def find(self, key):
        i = self._search(key)
        return None if i is None else self.arr[i].value

    def remove(self, key):
        i = self._search(key)
        if i is None:
            return None
        value = self.arr[i].value
        self.arr[i] = None
        j = (i + 1) % self.cap
        while self.arr[j] is not None and self.arr[j].psl > 0:
            self.arr[j].psl -= 1
            self.arr[i] = self.arr[j]
            self.arr[j] = None
            i, j = j, (j + 1) % self.cap
        self.size -= 1
        return value

    def __len__(self):
        return self.size

    def slots(self):
        return [(n.key, n.value) if n else None for n in self.arr]
