def LinearProbingTable(capacity, hash_fn):
    """A ring of linked cells. A deleted cell keeps its old key, and is still compared."""
    if capacity < 1:
        raise ValueError("capacity")

    class Cell:
        key = value = None

    ring = [Cell() for _ in range(capacity)]
    for i, cell in enumerate(ring):
        ring[i - 1].next = cell

    def path(key):
        cell = start = ring[hash_fn(key) % capacity]
        while True:
            yield cell
            if cell.key is None or cell.next is start:
                return
            cell = cell.next

    def holder(key):
        for cell in path(key):
            if cell.key is not None and cell.key == key and cell.value is not None:
                return cell

    class Table:
        def find(self, key):
            return getattr(holder(key), "value", None)

        def insert(self, key, value):
            cell = holder(key) or next((c for c in path(key) if c.value is None), None)
            if cell is None:
                raise OverflowError("full")
            cell.key, cell.value = key, value

        def remove(self, key):
            value = self.find(key)
            if value is not None:
                holder(key).value = None
            return value

        def __len__(self):
            return sum(c.value is not None for c in ring)

        def slots(self):
            return tuple(None if c.key is None else "DELETED" if c.value is None
                         else (c.key, c.value) for c in ring)

    return Table()
