START = 8


def word_hash(word):
    h = 0
    for letter in word:
        h = (31 * h + ord(letter)) % 2**32
    return h


class WordSet:
    def __init__(self):
        self.buckets = [[] for _ in range(START)]
        self.count = 0

    def _index(self, word):
        return word_hash(word) % len(self.buckets)

    def _grow(self):
        bigger = [[] for _ in range(2 * len(self.buckets))]
        for bucket in self.buckets:
            for word in bucket:
                bigger[word_hash(word) % len(bigger)].append(word)
        self.buckets = bigger

    def add(self, word):
        bucket = self.buckets[self._index(word)]
        if word in bucket:
            return
        bucket.append(word)
        self.count += 1
        if self.count > len(self.buckets):
            self._grow()

    def discard(self, word):
        bucket = self.buckets[self._index(word)]
        if word in bucket:
            bucket.remove(word)
            self.count -= 1

    def clear(self):
        self.buckets = [[] for _ in range(START)]
        self.count = 0

    def bucket_count(self):
        return len(self.buckets)

    def __contains__(self, word):
        return word in self.buckets[self._index(word)]

    def __len__(self):
        return self.count

    def __iter__(self):
        for bucket in self.buckets:
            for word in bucket:
                yield word
