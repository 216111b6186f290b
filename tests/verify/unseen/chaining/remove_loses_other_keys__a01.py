class Node:
    def __init__(self, key, value, next=None):
        self.key = key
        self.value = value
        self.next = next


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be at least 1")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.heads = [None] * capacity
        self.size = 0

    def insert(self, key, value):
        i = self.hash_fn(key) % self.capacity
        cur = self.heads[i]
        while cur is not None:
            if cur.key == key:
                cur.value = value
                return
            cur = cur.next
        self.heads[i] = Node(key, value, self.heads[i])
        self.size += 1

    def find(self, key):
        cur = self.heads[self.hash_fn(key) % self.capacity]
        while cur is not None:
            if cur.key == key:
                return cur.value
            cur = cur.next
        return None

    def remove(self, key):
        i = self.hash_fn(key) % self.capacity
        prev, cur = None, self.heads[i]
        while cur is not None:
            if cur.key == key:
                if prev is None:
                    self.heads[i] = None
                else:
                    prev.next = cur.next
                self.size -= 1
                return cur.value
            prev, cur = cur, cur.next
        return None

    def __len__(self):
        return self.size

    def buckets(self):
        result = []
        for cur in self.heads:
            chain = []
            while cur is not None:
                chain.append((cur.key, cur.value))
                cur = cur.next
            result.append(chain)
        return result
