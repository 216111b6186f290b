# kind: correct; fair: 10; mistakes:
class Link:
    __slots__ = ("pair", "before", "after")

    def __init__(self, pair=None):
        self.pair = pair
        self.before = self.after = self

    def others(self):
        link = self.after
        while link is not self:
            yield link
            link = link.after


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if not capacity >= 1:
            raise ValueError("need a bucket")
        self.rings = [Link() for _ in range(capacity)]
        self.fn = hash_fn
        self.n = 0

    def _look(self, key):
        ring = self.rings[self.fn(key) % len(self.rings)]
        for link in ring.others():
            if link.pair[0] == key:
                return ring, link
        return ring, None

    def insert(self, key, value):
        ring, link = self._look(key)
        if link is None:
            link = Link()
            link.before, link.after = ring, ring.after
            ring.after.before = link
            ring.after = link
            self.n += 1
        link.pair = key, value

    def find(self, key):
        link = self._look(key)[1]
        return link and link.pair[1]

    def remove(self, key):
        link = self._look(key)[1]
        if link:
            link.before.after = link.after
            link.after.before = link.before
            self.n -= 1
            return link.pair[1]

    def __len__(self):
        return self.n

    def buckets(self):
        return [[link.pair for link in ring.others()] for ring in self.rings]
