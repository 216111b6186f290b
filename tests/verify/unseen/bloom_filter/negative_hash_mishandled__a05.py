import hashlib


class BloomFilter(object):
    def __init__(self, m, hash_fns):
        self.hashFunctions = list(hash_fns)
        if m < 1 or len(self.hashFunctions) < 1:
            raise ValueError("Illegal argument")
        self.size = m
        self.bitArray = [0 for i in range(m)]

    def getIndex(self, function, item):
        return abs(function(item)) % self.size

    def add(self, item):
        for function in self.hashFunctions:
            self.bitArray[self.getIndex(function, item)] = 1

    def __contains__(self, item):
        found = True
        for function in self.hashFunctions:
            if self.bitArray[self.getIndex(function, item)] == 0:
                found = False
        return found

    def bits(self):
        return self.bitArray[:]


def makeOne(m, salt):
    def function(text):
        sha = hashlib.sha1()
        sha.update(salt.to_bytes(8, "big"))
        sha.update(text.encode("utf-8"))
        return int(sha.hexdigest(), 16) % m
    return function


def make_hashes(m, k, rng):
    result = []
    for i in range(k):
        result.append(makeOne(m, rng.randrange(2 ** 64)))
    return result
