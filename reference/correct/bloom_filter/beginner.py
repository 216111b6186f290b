"""A list of zeros and ones, and hash objects that salt a SHA-256 hex digest with random letters."""

import hashlib


class BloomFilter:
    def __init__(self, m, hash_fns):
        self.fns = []
        for f in hash_fns:
            self.fns.append(f)
        if m < 1:
            raise ValueError("m must be positive")
        if len(self.fns) == 0:
            raise ValueError("no functions")
        self.m = m
        self.array = []
        while len(self.array) < m:
            self.array.append(0)
        print("made a filter of", m, "bits")

    def add(self, item):
        i = 0
        while i < len(self.fns):
            hash = self.fns[i](item)
            self.array[hash % self.m] = 1
            i = i + 1
        return True

    def __contains__(self, item):
        sum = 0
        for f in self.fns:
            sum = sum + self.array[f(item) % self.m]
        if sum == len(self.fns):
            return True
        else:
            return False

    def bits(self):
        list = []
        for b in self.array:
            list.append(b)
        return list


class MyHash:
    def __init__(self, salt, m):
        self.salt = salt
        self.m = m

    def __call__(self, str):
        hex = hashlib.sha256((self.salt + str).encode("utf-8")).hexdigest()
        return int(hex, 16) % self.m


def make_hashes(m, k, rng):
    result = []
    for i in range(k):
        salt = ""
        while len(salt) < 16:
            salt = salt + rng.choice("abcdefghijklmnopqrstuvwxyz")
        result.append(MyHash(salt, m))
    return result


if __name__ == "__main__":
    import random

    filter = BloomFilter(100, make_hashes(100, 3, random.Random(0)))
    filter.add("cat")
    print("cat" in filter, "dog" in filter)
