# A made-up student's work, for the demo.
"""Hand-made singly linked lists, walked up to three times, with a len that scans."""


class Node:
    def __init__(self, key, value):
        self.key = key
        self.value = value
        self.next = None


class ChainingTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity too small")
        self.capacity = capacity
        self.hash_fn = hash_fn
        self.heads = []
        while len(self.heads) < capacity:
            self.heads.append(None)

    def getIndex(self, key):
        hash = self.hash_fn(key)
        return hash % self.capacity

    def has(self, key):
        cur = self.heads[self.getIndex(key)]
        while cur is not None:
            if cur.key == key:
                return True
            cur = cur.next
        return False

    def insert(self, key, value):
        if self.has(key) == True:
            cur = self.heads[self.getIndex(key)]
            while cur.key != key:
                cur = cur.next
            cur.value = value
            return "updated"
        else:
            new = Node(key, value)
            new.next = self.heads[self.getIndex(key)]
            self.heads[self.getIndex(key)] = new
            return "added"

    def find(self, key):
        if self.has(key) == False:
            return None
        cur = self.heads[self.getIndex(key)]
        while cur.key != key:
            cur = cur.next
        return cur.value

    def remove(self, key):
        answer = self.find(key)
        if answer is None:
            return None
        id = self.getIndex(key)
        print("removing from bucket", id)
        prev = None
        cur = self.heads[id]
        while cur.key != key:
            prev = cur
            cur = cur.next
        if prev is None:
            self.heads[id] = cur.next
        else:
            prev.next = cur.next
        return answer

    def __len__(self):
        sum = 0
        for list in self.buckets():
            sum = sum + len(list)
        return sum

    def buckets(self):
        all = []
        for i in range(0, self.capacity):
            list = []
            cur = self.heads[i]
            while cur is not None:
                list.append((cur.key, cur.value))
                cur = cur.next
            all.append(list)
        return all


if __name__ == "__main__":
    t = ChainingTable(7, lambda k: k)
    for x in [6, 23, 34, 28, 29, 7, 33, 30]:
        t.insert(x, str(x))
    print(t.buckets())
