class LinearProbingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be a positive number")
        self._slots = [None] * capacity
        self._hash = hash_fn
        self._size = 0

    def _run(self, key):
        cap = len(self._slots)
        run = [self._hash(key) % cap]
        while self._slots[run[-1]] is not None and len(run) < cap - 1:
            run.append((run[-1] + 1) % cap)
        return run

    def _occupied(self, i):
        return type(self._slots[i]) is tuple

    def _match(self, run, key):
        for i in run:
            if self._occupied(i) and self._slots[i][0] == key:
                return i
        return -1

    def insert(self, key, value):
        run = self._run(key)
        i = self._match(run, key)
        if i < 0:
            free = [j for j in run if not self._occupied(j)]
            if not free:
                raise OverflowError("no slot for this key")
            i = free[0]
            self._size += 1
        self._slots[i] = (key, value)

    def find(self, key):
        i = self._match(self._run(key), key)
        return self._slots[i][1] if i >= 0 else None

    def remove(self, key):
        i = self._match(self._run(key), key)
        if i < 0:
            return None
        value = self._slots[i][1]
        self._slots[i] = "DELETED"
        self._size -= 1
        return value

    def __len__(self):
        return self._size

    def slots(self):
        return self._slots.copy()
