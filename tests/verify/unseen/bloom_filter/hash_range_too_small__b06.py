import hashlib
import struct


def make_hashes(m, k, rng):
    seed = rng.randbytes(16)

    def lane(i):
        def h(text):
            stream = hashlib.shake_128(seed + text.encode()).digest(2 * k)
            (word,) = struct.unpack_from(">H", stream, 2 * i)
            return word * m >> 16
        return h

    return list(map(lane, range(k)))


class BloomFilter:
    def __init__(self, m, hash_fns):
        self._fns = tuple(hash_fns)
        if not (m >= 1 and self._fns):
            raise ValueError("m >= 1 and one function are required")
        self._cells = bytearray(m)

    def add(self, item):
        for fn in self._fns:
            self._cells[fn(item) % len(self._cells)] = 1

    def __contains__(self, item):
        return 0 not in (self._cells[fn(item) % len(self._cells)] for fn in self._fns)

    def bits(self):
        return list(self._cells)
