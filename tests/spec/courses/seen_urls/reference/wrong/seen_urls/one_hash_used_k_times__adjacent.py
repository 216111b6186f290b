# Bug: i is added after hashing, so a URL's k counters are neighbours and far from independent.
import hashlib


class SeenUrls:
    def __init__(self, num_counters, num_hashes, seed):
        self.num_counters = num_counters
        self.num_hashes = num_hashes
        self.seed = seed
        self.counters = [0] * num_counters

    def _indexes(self, url):
        indexes = []
        for i in range(self.num_hashes):
            digest = hashlib.md5(f"{self.seed}|{url}".encode()).hexdigest()
            indexes.append((int(digest, 16) + i) % self.num_counters)
        return indexes

    def record(self, url):
        for index in self._indexes(url):
            self.counters[index] += 1

    def expire(self, url):
        if not self.probably_seen(url):
            return
        for index in self._indexes(url):
            self.counters[index] -= 1

    def probably_seen(self, url):
        for index in self._indexes(url):
            if self.counters[index] == 0:
                return False
        return True
