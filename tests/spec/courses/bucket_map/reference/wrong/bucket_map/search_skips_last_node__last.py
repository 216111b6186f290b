# Bug: the search loops while link.next exists, so it never looks at the last link of a chain.
from chain_support import Link, shift_hash


class BucketMap:
    def __init__(self, num_buckets):
        self.heads = [None] * num_buckets
        self.count = 0

    def _bucket(self, key):
        return shift_hash(key) % len(self.heads)

    def _find(self, key):
        link = self.heads[self._bucket(key)]
        while link is not None and link.next is not None:
            if link.key == key:
                return link
            link = link.next
        return None

    def assign(self, key, data):
        link = self._find(key)
        if link is not None:
            link.data = data
        else:
            b = self._bucket(key)
            self.heads[b] = Link(key, data, self.heads[b])
            self.count += 1

    def fetch(self, key):
        link = self._find(key)
        if link is None:
            return None
        return link.data

    def has(self, key):
        return self._find(key) is not None

    def take(self, key):
        b = self._bucket(key)
        previous = None
        link = self.heads[b]
        while link is not None:
            if link.key == key:
                if previous is None:
                    self.heads[b] = link.next
                else:
                    previous.next = link.next
                self.count -= 1
                return link.data
            previous = link
            link = link.next
        return None

    def entry_count(self):
        return self.count

    def rebucket(self, num_buckets):
        old = self.heads
        self.heads = [None] * num_buckets
        for link in old:
            while link is not None:
                following = link.next
                b = self._bucket(link.key)
                link.next = self.heads[b]
                self.heads[b] = link
                link = following
