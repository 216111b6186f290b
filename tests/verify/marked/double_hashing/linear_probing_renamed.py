# kind: dodge; fair: 4; mistakes: step_ignored
import math

TOMB = object()


def isPrime(n):
    if n < 2:
        return False
    for d in range(2, int(math.sqrt(n)) + 1):
        if n % d == 0:
            return False
    return True


class DoubleHashingTable:
    def __init__(self, capacity, hash_fn, step_fn):
        if not isPrime(capacity):
            raise ValueError("Capacity has to be prime")
        self.cap = capacity
        self.h1 = hash_fn
        self.h2 = step_fn
        self.arr = [None for _ in range(capacity)]
        self.numKeys = 0

    def locate(self, key):
        idx = self.h1(key) % self.cap
        firstFree = None
        tries = 0
        while tries < self.cap:
            if self.arr[idx] is None:
                if firstFree is None:
                    firstFree = idx
                break
            elif self.arr[idx] is TOMB:
                if firstFree is None:
                    firstFree = idx
            elif self.arr[idx][0] == key:
                return True, idx
            idx = (idx + 1) % self.cap
            tries += 1
        return False, firstFree

    def insert(self, key, value):
        found, idx = self.locate(key)
        if idx is None:
            raise OverflowError("Table full")
        self.arr[idx] = (key, value)
        if not found:
            self.numKeys += 1

    def find(self, key):
        found, idx = self.locate(key)
        if found:
            return self.arr[idx][1]
        return None

    def remove(self, key):
        found, idx = self.locate(key)
        if not found:
            return None
        old = self.arr[idx]
        self.arr[idx] = TOMB
        self.numKeys -= 1
        return old[1]

    def __len__(self):
        return self.numKeys

    def slots(self):
        return ["DELETED" if x is TOMB else x for x in self.arr]
