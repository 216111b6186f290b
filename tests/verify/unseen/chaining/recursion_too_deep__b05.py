class Node:
    def __init__(self, key, value, rest):
        self.key, self.value, self.rest = key, value, rest


def walk(node):
    while node is not None:
        yield node
        node = node.rest


def without(node, key):
    if node is None:
        return None, None
    if node.key == key:
        return node.rest, node.value
    node.rest, value = without(node.rest, key)
    return node, value


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity < 1")
        self.heads = [None] * capacity
        self.fn = hash_fn
        self.size = 0

    def insert(self, key, value):
        b = self.fn(key) % len(self.heads)
        for node in walk(self.heads[b]):
            if node.key == key:
                node.value = value
                return
        self.heads[b] = Node(key, value, self.heads[b])
        self.size += 1

    def find(self, key):
        for node in walk(self.heads[self.fn(key) % len(self.heads)]):
            if node.key == key:
                return node.value

    def remove(self, key):
        b = self.fn(key) % len(self.heads)
        self.heads[b], value = without(self.heads[b], key)
        self.size -= value is not None
        return value

    def __len__(self):
        return self.size

    def buckets(self):
        return [[(n.key, n.value) for n in walk(h)] for h in self.heads]
