"""A home-made growing set of lists, a two-pass dict, a queue with an index, and salted SHA-256 bits."""

import hashlib
import math


class MySet:
    def __init__(self, hash_fn):
        self.hash = hash_fn
        self.lists = [[], [], [], [], [], [], []]
        self.count = 0

    def has(self, key):
        for other in self.lists[self.hash(key) % len(self.lists)]:
            if other == key:
                return True
        return False

    def add(self, key):
        self.lists[self.hash(key) % len(self.lists)].append(key)
        self.count = self.count + 1
        if self.count > len(self.lists):
            new = []
            while len(new) < 2 * len(self.lists) + 1:
                new.append([])
            for list in self.lists:
                for k in list:
                    new[self.hash(k) % len(new)].append(k)
            self.lists = new
            print("grew to", len(new))


def unique(stream, hash_fn):
    set = MySet(hash_fn)
    for key in stream:
        if not set.has(key):
            set.add(key)
            yield key


def two_sum(numbers, target):
    dict = {}
    for i in range(len(numbers)):
        dict[numbers[i]] = i
    i = 0
    while i < len(numbers):
        need = target - numbers[i]
        if need in dict:
            if dict[need] != i:
                return [i, dict[need]]
        i = i + 1
    return None


def count_reachable(start, neighbours, hash_fn):
    seen = MySet(hash_fn)
    seen.add(start)
    queue = [start]
    i = 0
    while i < len(queue):
        for next in neighbours(queue[i]):
            if seen.has(next) == False:
                seen.add(next)
                queue.append(next)
        i = i + 1
    return len(queue)


class PasswordScreen:
    def __init__(self, words, p, rng):
        words = set(words)
        n = len(words)
        if n == 0:
            n = 1
        self.m = math.ceil(-n * math.log(p) / math.log(2) ** 2)
        k = max(1, round(self.m / n * math.log(2)))
        self.salts = []
        for i in range(k):
            self.salts.append(str(rng.random()) + ":")
        self.bytes = bytearray(self.m // 8 + 1)
        for word in words:
            for salt in self.salts:
                bit = self.position(salt, word)
                if self.get(bit) == 0:
                    self.bytes[bit // 8] += 2 ** (bit % 8)
        print("m", self.m, "k", k)

    def position(self, salt, word):
        data = (salt + word).encode("utf-8", "surrogatepass")
        return int(hashlib.sha256(data).hexdigest(), 16) % self.m

    def get(self, bit):
        return self.bytes[bit // 8] // 2 ** (bit % 8) % 2

    def allows(self, password):
        for salt in self.salts:
            if self.get(self.position(salt, password)) == 0:
                return True
        return False


if __name__ == "__main__":
    print(list(unique([3, 1, 3, 2, 1], lambda k: k)))
    print(two_sum([2, 7, 11], 9))
