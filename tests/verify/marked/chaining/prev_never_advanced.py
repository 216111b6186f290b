# kind: slip; fair: 7; mistakes: remove_loses_other_keys
class Node:
    def __init__(self, key, value, nxt=None):
        self.key = key
        self.value = value
        self.next = nxt


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be positive")
        self.heads = [None] * capacity
        self.hash_fn = hash_fn
        self.count = 0

    def _index(self, key):
        return self.hash_fn(key) % len(self.heads)

    def _node(self, key):
        node = self.heads[self._index(key)]
        while node is not None and node.key != key:
            node = node.next
        return node

    def insert(self, key, value):
        node = self._node(key)
        if node is not None:
            node.value = value
            return
        i = self._index(key)
        self.heads[i] = Node(key, value, self.heads[i])
        self.count += 1

    def find(self, key):
        node = self._node(key)
        return node.value if node else None

    def remove(self, key):
        i = self._index(key)
        prev, cur = None, self.heads[i]
        while cur is not None:
            if cur.key == key:
                if prev is None:
                    self.heads[i] = cur.next
                else:
                    prev.next = cur.next
                self.count -= 1
                return cur.value
            cur = cur.next
        return None

    def __len__(self):
        return self.count

    def buckets(self):
        result = []
        for node in self.heads:
            chain = []
            while node:
                chain.append((node.key, node.value))
                node = node.next
            result.append(chain)
        return result
