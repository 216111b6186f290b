# Bug: take unlinks the key but does not lower the count.
import chain_support as support


def walk(link):
    while link:
        yield link
        link = link.next


class BucketMap:
    def __init__(self, num_buckets: int) -> None:
        self.heads = [None for _ in range(num_buckets)]
        self._entries = 0

    def _where(self, key):
        index = support.shift_hash(key) % len(self.heads)
        return index, next((link for link in walk(self.heads[index]) if link.key == key), None)

    def assign(self, key: str, data) -> None:
        index, match = self._where(key)
        if match:
            match.data = data
            return
        self.heads[index] = support.Link(key, data, next=self.heads[index])
        self._entries += 1

    def fetch(self, key: str):
        _, match = self._where(key)
        return match.data if match else None

    def has(self, key: str) -> bool:
        return self.fetch(key) is not None

    def take(self, key: str):
        index = support.shift_hash(key) % len(self.heads)
        dummy = support.Link(None, None, self.heads[index])
        for link in walk(dummy):
            if (victim := link.next) and victim.key == key:
                link.next = victim.next
                self.heads[index] = dummy.next
                return victim.data
        return None

    def entry_count(self) -> int:
        return self._entries

    def rebucket(self, num_buckets: int) -> None:
        fresh = BucketMap(num_buckets)
        for head in self.heads:
            for key, data in reversed(support.chain_pairs(head)):
                fresh.assign(key, data)
        self.heads = fresh.heads
