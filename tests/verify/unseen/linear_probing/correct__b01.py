class LinearProbingTable:
    """Sparse storage; the path is listed, then searched backwards. At most four walks."""

    def __init__(self, size, fn, /):
        if size < 1:
            raise ValueError
        self._size, self._fn, self._at = size, fn, {}

    def _path(self, key):
        home, path = self._fn(key), []
        for i in range(self._size):
            path.append((home + i) % self._size)
            if path[-1] not in self._at:
                break
        return path

    def _hits(self, key, path):
        return [j for j in reversed(path) if self._at.get(j) and not (key != self._at[j][0])]

    def _value(self, key, path):
        for j in self._hits(key, path):
            return self._at[j][1]

    def find(self, key):
        return self._value(key, self._path(key))

    def insert(self, key, value):
        path = self._path(key)
        present = self._value(key, path) is not None
        places = self._hits(key, path) if present else [j for j in path if not self._at.get(j)]
        if not places:
            raise OverflowError
        self._at[places[0]] = (key, value)

    def remove(self, key):
        path = self._path(key)
        value = self._value(key, path)
        for j in self._hits(key, path):
            self._at[j] = ()
        return value

    def __len__(self):
        return sum(map(bool, self._at.values()))

    def slots(self):
        return tuple((self._at[j] or "deleted".upper()) if j in self._at else None
                     for j in range(self._size))
