from dataclasses import dataclass
from typing import Any


@dataclass(eq=False)
class Link:
    key: Any
    value: Any
    rest: Any


def walk(link):
    while link:
        yield link
        link = link.rest


def without(link, key):
    """Return the chain minus key, and the value that key had."""
    if link is None:
        return None, None
    if link.key == key:
        return link.rest, link.value
    link.rest, value = without(link.rest, key)
    return link, value


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity < 1")
        self.home = lambda key: hash_fn(key) % capacity
        self.chains = [None for _ in range(capacity)]
        self.count = 0

    def insert(self, key, value):
        h = self.home(key)
        for link in walk(self.chains[h]):
            if link.key == key:
                link.value = value
                return
        self.chains[h] = Link(key, value, self.chains[h])
        self.count += 1

    def find(self, key):
        for link in walk(self.chains[self.home(key)]):
            if link.key == key:
                return link.value
        return None

    def remove(self, key):
        h = self.home(key)
        self.chains[h], value = without(self.chains[h], key)
        if value is not None:
            self.count -= 1
        return value

    def __len__(self):
        return self.count

    def buckets(self):
        return [[(x.key, x.value) for x in walk(c)] for c in self.chains]
