def pack(code):
    return (code % (1 << 128)).to_bytes(16, "little")


def unpack(raw):
    return int.from_bytes(raw, "little", signed=True)


class ChainingTable:
    """Records carry their hash code, which saves key comparisons."""

    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity must be positive")
        self.data = tuple([] for _ in range(capacity))
        self.hasher = hash_fn
        self.total = 0

    def _lookup(self, key):
        code = self.hasher(key)
        records = self.data[code % len(self.data)]
        for at, (raw, other, _) in enumerate(records):
            if unpack(raw) == code and other == key:
                return code, records, at
        return code, records, None

    def insert(self, key, value):
        code, records, at = self._lookup(key)
        if at is None:
            records.insert(0, [pack(code), key, value])
            self.total += 1
        else:
            records[at][2] = value

    def find(self, key):
        _, records, at = self._lookup(key)
        return None if at is None else records[at][2]

    def remove(self, key):
        _, records, at = self._lookup(key)
        if at is None:
            return None
        self.total -= 1
        return records.pop(at)[2]

    def __len__(self):
        return self.total

    def buckets(self):
        return [[(k, v) for _, k, v in records] for records in self.data]
