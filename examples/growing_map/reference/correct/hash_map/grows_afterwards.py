"""A sentinel, probes bounded by a count, growth after inserting, shrinking, a second instance."""

GONE = object()


def prime_from(n):
    n = max(n, 2)
    while any(n % d == 0 for d in range(2, min(n, 400))):
        n += 1
    return n


class HashMap:
    def __init__(self, capacity, function):
        self.table = [None] * prime_from(capacity)
        self.function = function
        self.count = 0

    def path(self, key):
        for i in range(len(self.table)):
            yield (self.function(key) + i * i) % len(self.table)

    def where(self, key):
        if self.count == 0:
            return None
        for at in self.path(key):
            if self.table[at] is None:
                break
            if self.table[at] is not GONE and self.table[at][0] == key:
                return at

    def resize(self, capacity):
        other = HashMap(capacity, self.function)
        for pair in self.table:
            if pair is not None and pair is not GONE:
                other.put(*pair)
        self.table = other.table

    def put(self, key, value):
        at = self.where(key)
        if at is None:
            at = next(at for at in self.path(key) if self.table[at] in (None, GONE))
            self.count += 1
        self.table[at] = (key, value)
        if self.count / len(self.table) > 0.5:
            self.resize(2 * len(self.table))

    def get(self, key):
        at = self.where(key)
        return None if at is None else self.table[at][1]

    def remove(self, key):
        at = self.where(key)
        if at is not None:
            self.table[at] = GONE
            self.count -= 1
            if self.count * 10 < len(self.table) and len(self.table) > 11:
                self.resize(len(self.table) // 2)
        return at is not None

    def contains_key(self, key):
        return self.where(key) is not None

    def get_size(self):
        return self.count
