"""Parallel arrays with sentinels. Codes are kept, so growing never calls the hasher."""
_NEVER, _GONE = object(), object()


class SymbolMap:
    def __init__(self, hasher, slots):
        self._hasher = hasher
        self._allocate(slots)

    def _allocate(self, slots):
        self._names = [_NEVER] * slots
        self._codes = [0] * slots
        self._values = [None] * slots
        self._live = 0

    def _probe(self, code, name):
        """Return (True, the name's slot) or (False, the slot where it would go)."""
        start = at = code % self.capacity()
        spare = None
        while (held := self._names[at]) is not _NEVER:
            if held is _GONE:
                spare = at if spare is None else spare
            elif self._codes[at] == code and held == name:
                return True, at
            at = (at + 1) % self.capacity()
            if at == start:
                break
        return False, at if spare is None else spare

    def _write(self, code, name, value):
        found, at = self._probe(code, name)
        self._codes[at], self._names[at], self._values[at] = code, name, value
        self._live += not found
        return not found

    def _rows(self):
        rows = zip(self._codes, self._names, self._values)
        return [row for row in rows if row[1] is not _NEVER and row[1] is not _GONE]

    def _require(self, name):
        found, at = self._probe(self._hasher(name), name)
        if not found:
            raise KeyError(f"unbound name: {name!r}")
        return at

    def __setitem__(self, name, value):
        if self._write(self._hasher(name), name, value) and 5 * self._live > 3 * self.capacity():
            rows = self._rows()
            self._allocate(2 * self.capacity() + 1)
            for row in rows:
                self._write(*row)

    def __getitem__(self, name):
        return self._values[self._require(name)]

    def __contains__(self, name):
        try:
            self._require(name)
        except KeyError:
            return False
        return True

    def __len__(self):
        return self._live

    def unbind(self, name):
        at = self._require(name)
        value, self._values[at], self._names[at] = self._values[at], None, _GONE
        self._live -= 1
        return value

    def capacity(self):
        return len(self._names)

    def load_factor(self):
        return len(self) / self.capacity()

    def bindings(self):
        return [(name, value) for _, name, value in self._rows()]
