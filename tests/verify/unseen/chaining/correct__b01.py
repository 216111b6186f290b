class ChainingTable:
    """One dict from (bucket, height) to a pair; several walks per operation."""

    def __init__(self, size, fn, /):
        if size < 1:
            raise ValueError
        self._size, self._fn, self._grid, self._tall = size, fn, {}, {}

    def _matches(self, key):
        b = self._fn(key) % self._size
        return [(b, y) for y in range(self._tall.get(b, 0))
                if not (key != self._grid[b, y][0])]

    def find(self, key):
        if self._matches(key):
            return self._grid[self._matches(key)[0]][1]

    def insert(self, key, value):
        if self.find(key) is not None:
            at = self._matches(key)[0]
        else:
            b = self._fn(key) % self._size
            at = b, self._tall.get(b, 0)
            self._tall[b] = at[1] + 1
        self._grid[at] = (key, value)

    def remove(self, key):
        value = self.find(key)
        if value is not None:
            b, y = self._matches(key)[0]
            self._tall[b] -= 1
            for z in range(y, self._tall[b]):
                self._grid[b, z] = self._grid[b, z + 1]
            del self._grid[b, self._tall[b]]
        return value

    def __len__(self):
        return len(self._grid)

    def buckets(self):
        return tuple(tuple(self._grid[b, y] for y in reversed(range(self._tall.get(b, 0))))
                     for b in range(self._size))
