from collections import namedtuple

Pair = namedtuple("Pair", "key value")


class TableFull(OverflowError):
    pass


class LinearProbingTable:
    """A compact table: slots hold indexes into a dense list, with cached hash codes."""

    __slots__ = ("index", "dense", "fn")

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError(capacity)
        self.index, self.dense, self.fn = [-1] * capacity, [], hash_fn

    def _run(self, key):
        code, n, free = self.fn(key), len(self.index), None
        home = code % n
        for j in range(home - n, home):
            e = self.index[j]
            if e >= 0:
                c, _, pair = self.dense[e]
                if c == code and pair.key == key:
                    return code, j, e
                continue
            if free is None:
                free = j
            if e == -1:
                break
        return code, free, None

    def insert(self, key, value):
        code, j, e = self._run(key)
        if j is None:
            print("no room")
            raise TableFull()
        if e is None:
            self.index[j] = len(self.dense)
            self.dense.append([code, j, Pair(key, value)])
        else:
            self.dense[e][2] = self.dense[e][2]._replace(value=value)

    def find(self, key):
        e = self._run(key)[2]
        return None if e is None else self.dense[e][2].value

    def remove(self, key):
        _, j, e = self._run(key)
        if e is None:
            return None
        value = self.dense[e][2].value
        self.dense[e] = self.dense[-1]
        self.index[self.dense[e][1]] = e
        self.dense.pop()
        self.index[j] = -2
        return value

    def __len__(self):
        return len(self.dense)

    def slots(self):
        return [self.dense[e][2] if e >= 0 else ("DELETED", None)[e] for e in self.index]
