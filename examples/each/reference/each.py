"""A solution to the example of each kind in docs/authors.md."""

from hashlib import sha256

from course import Node


class Table:
    def __init__(self, size, function):
        self.chains, self.function = [[] for _ in range(size)], function

    def put(self, key, value):
        chain = self.chains[self.function(key) % len(self.chains)]
        for i, pair in enumerate(chain):
            if pair[0] == key:
                chain[i] = key, value
                return
        chain.insert(0, (key, value))

    def get(self, key):
        chain = self.chains[self.function(key) % len(self.chains)]
        return next((value for other, value in chain if other == key), None)


def fold(number, buckets):
    if buckets < 1:
        raise ValueError
    return sum(map(int, str(number))) % buckets


def distinct(items):
    return len({hash(item) for item in items})


class Stack:
    def __init__(self):
        self.head = None

    def push(self, item):
        self.head = Node(item, self.head)

    def drop(self):
        self.head = self.head and self.head.below

    def top(self):
        return self.head and self.head.item


def roll(rng):
    return rng.randint(1, 6)


def make_hashes(m, k, rng):
    salts = [rng.random() for _ in range(k)]
    return [lambda x, s=s: int(sha256(f"{s}{x}".encode()).hexdigest(), 16) % m for s in salts]
