from collections import namedtuple

Pair = namedtuple("Pair", "key value")


class BadCapacity(ValueError):
    pass


def ChainingTable(capacity, hash_fn):
    """A closure over immutable chains; len scans."""
    if capacity < 1:
        raise BadCapacity(capacity)
    chains = [()] * capacity

    def split(key):
        b = hash_fn(key) % capacity
        for i in range(len(chains[b]) - 1, -1, -1):
            if chains[b][i].key == key:
                return b, chains[b][:i], chains[b][i], chains[b][i + 1:]
        return b, (), None, chains[b]

    class Table:
        __slots__ = ()

        def insert(self, key, value):
            b, front, old, back = split(key)
            chains[b] = front + (Pair(key if old is None else old.key, value),) + back

        def find(self, key):
            old = split(key)[2]
            return old and old.value

        def remove(self, key):
            b, front, old, back = split(key)
            chains[b] = front + back
            return old and old.value

        def __len__(self):
            return sum(map(len, chains))

        def buckets(self):
            return list(chains)

    print("new table with", capacity, "buckets")
    return Table()
