"""A correct table for any contract. A test writes the contract into CONTRACT."""

from itertools import count

CONTRACT = {}
MODEL, GROWS = CONTRACT.get("model"), CONTRACT.get("grows") or "growth" in CONTRACT
DELETED = "DELETED"


def next_prime(least):
    return next(n for n in count(max(least, 2)) if all(n % d for d in range(2, int(n**0.5) + 1)))


def own_hash(key):
    return key if isinstance(key, int) else sum(ord(x) * 31**i for i, x in enumerate(key[:9]))


class Table:
    def __init__(self, capacity=None, hash_fn=own_hash, step_fn=None):
        if capacity is None:
            capacity = CONTRACT.get("capacity", 11)
        elif capacity < CONTRACT.get("min_capacity", 1):
            raise ValueError("too few slots")
        elif MODEL == "double" and not GROWS and capacity != next_prime(capacity):
            raise ValueError("not a prime")
        self.step_fn = step_fn or (lambda key: hash_fn(key) // 7)
        self.hash_fn, self.has_chains = hash_fn, MODEL == "chaining"
        self.start(next_prime(capacity) if "growth" in CONTRACT or MODEL == "double" else capacity)

    def start(self, slots):
        self.cells = [[] if self.has_chains else None for _ in range(slots)]
        self.size = self.used = 0

    def path(self, key):
        slots, power = len(self.cells), 2 if MODEL == "quadratic" else 1
        home = self.hash_fn(key) % slots
        step = self.step_fn(key) % slots or 1 if MODEL == "double" else 1
        return ((home + step * i**power) % slots for i in range(slots))

    def search(self, key):
        """The list that holds the key or would, its place there, and the first free slot."""
        if self.has_chains:
            chain = self.cells[next(self.path(key))]
            return chain, next((i for i, x in enumerate(chain) if x[0] == key), None), 0
        free = None
        for at in self.path(key):
            cell = self.cells[at]
            if isinstance(cell, tuple) and cell[0] == key:
                return self.cells, at, free
            if free is None and not isinstance(cell, tuple):
                free = at
            if cell is None:
                break
        return self.cells, None, free

    def insert(self, key, value):
        cells, at, free = self.search(key)
        if at is not None:
            cells[at] = key, value
            return True
        if GROWS and 2 * self.size >= len(self.cells):
            self.resize(next_prime(2 * len(self.cells)))
        elif GROWS and (free is None or self.used >= len(self.cells)) and not self.has_chains:
            self.resize(len(self.cells) if "growth" in CONTRACT else 2 * len(self.cells) + 1)
        return self.add(key, value)

    def add(self, key, value):
        cells, _, free = self.search(key)
        if free is None:
            if "full_returns" in CONTRACT:
                return CONTRACT["full_returns"]
            raise OverflowError("no free slot")
        if self.has_chains:
            cells.insert(0, (key, value))
        else:
            self.used += cells[free] is None
            cells[free] = key, value
        self.size += 1
        return True

    def find(self, key):
        cells, at, _ = self.search(key)
        if at is None and CONTRACT.get("find_raises"):
            raise KeyError("not there")
        return None if at is None else cells[at][1]

    def has(self, key):
        return self.search(key)[1] is not None

    def remove(self, key):
        cells, at, _ = self.search(key)
        if at is None:
            if CONTRACT.get("remove_raises"):
                raise KeyError("not there")
            return None
        value = cells[at][1]
        cells[at : at + 1] = [] if self.has_chains else [DELETED]
        self.size -= 1
        return value if CONTRACT.get("remove_returns", True) else self

    def pairs(self):
        cells = [x for chain in self.cells for x in chain] if self.has_chains else self.cells
        return [x for x in cells if isinstance(x, tuple)]

    def resize(self, capacity):
        if capacity < CONTRACT.get("min_capacity", 1) and "capacity" in CONTRACT["new"]:
            raise ValueError("too few slots")
        pairs = self.pairs()
        needs_prime = "growth" in CONTRACT or MODEL in ("quadratic", "double")
        self.start(next_prime(capacity) if needs_prime else capacity)
        for key, value in pairs:
            self.insert(key, value)

    def empty_slots(self):
        return sum(not cell or cell is DELETED for cell in self.cells)
