KEY, VAL, NEXT = 0, 1, 2


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.headers = [[None, None, None] for _ in range(capacity)]
        self.hash_fn = hash_fn
        self.n = 0

    def header(self, key):
        return self.headers[self.hash_fn(key) % len(self.headers)]

    def lookup(self, key):
        node = self.header(key)[NEXT]
        while node is not None and node[KEY] != key:
            node = node[NEXT]
        return node

    def insert(self, key, value):
        node = self.lookup(key)
        if node is not None:
            node[VAL] = value
            return
        head = self.header(key)
        head[NEXT] = [key, value, head[NEXT]]
        self.n += 1

    def find(self, key):
        node = self.lookup(key)
        return None if node is None else node[VAL]

    def remove(self, key):
        before = self.header(key)
        while before[NEXT] is not None and before[NEXT][KEY] is not key:
            before = before[NEXT]
        if before[NEXT] is None:
            return None
        _, value, before[NEXT] = before[NEXT]
        self.n -= 1
        return value

    def __len__(self):
        return self.n

    def buckets(self):
        view = []
        for node in self.headers:
            view.append([])
            while (node := node[NEXT]) is not None:
                view[-1].append((node[KEY], node[VAL]))
        return view
