"""Parallel arrays and lists of lists, rebuilt by inserting again, with trial division up to n."""


def is_prime(n):
    i = 2
    while i < n:
        if n % i == 0:
            return False
        i += 1
    return n > 1


def bigger(n):
    n = n * 2
    while not is_prime(n):
        n += 1
    return n


class GrowingTable:
    def __init__(self, capacity, hash_fn, max_load):
        if capacity < 1:
            raise ValueError("capacity")
        if not (max_load > 0 and max_load < 1):
            raise ValueError("max_load")
        self.hash = hash_fn
        self.max = max_load
        self.reset(capacity)

    def reset(self, capacity):
        self.cap = capacity
        self.keys = [None] * capacity
        self.vals = [None] * capacity
        self.marks = ["empty"] * capacity
        self.count = 0
        self.dead = 0

    def where(self, key):
        i = 0
        while i < self.cap:
            p = (self.hash(key) + i) % self.cap
            if self.marks[p] == "empty":
                return -1
            if self.marks[p] == "full" and self.keys[p] == key:
                return p
            i += 1
        return -1

    def put(self, key, value):
        p = self.hash(key) % self.cap
        while self.marks[p] == "full":
            p = (p + 1) % self.cap
        if self.marks[p] == "dead":
            self.dead -= 1
        self.keys[p] = key
        self.vals[p] = value
        self.marks[p] = "full"
        self.count += 1

    def insert(self, key, value):
        if self.where(key) >= 0:
            self.vals[self.where(key)] = value
            return
        self.put(key, value)
        if (self.count + self.dead) / self.cap > self.max:
            new = self.cap
            if self.count / self.cap > self.max / 2:
                new = bigger(new)
                while self.count / new > self.max:
                    new = bigger(new)
            print("rehash", self.cap, "->", new)
            oldkeys = self.keys
            oldvals = self.vals
            oldmarks = self.marks
            self.reset(new)
            for i in range(len(oldkeys)):
                if oldmarks[i] == "full":
                    self.put(oldkeys[i], oldvals[i])

    def find(self, key):
        if self.where(key) >= 0:
            return self.vals[self.where(key)]
        return None

    def remove(self, key):
        value = self.find(key)
        if value is not None:
            self.marks[self.where(key)] = "dead"
            self.count -= 1
            self.dead += 1
        return value

    def __len__(self):
        return self.marks.count("full")

    def slots(self):
        list = []
        for i in range(self.cap):
            if self.marks[i] == "full":
                list.append((self.keys[i], self.vals[i]))
            elif self.marks[i] == "dead":
                list.append("DELETED")
            else:
                list.append(None)
        return list


class ResizingChainTable:
    def __init__(self, capacity, hash_fn):
        if capacity < 1:
            raise ValueError("capacity")
        self.first = capacity
        self.hash = hash_fn
        self.count = 0
        self.lists = []
        self.resize(capacity)

    def resize(self, capacity):
        old = self.lists
        self.lists = []
        while len(self.lists) < capacity:
            self.lists.append([])
        for list in old:
            for pair in list:
                self.mylist(pair[0]).append(pair)

    def mylist(self, key):
        return self.lists[self.hash(key) % len(self.lists)]

    def where(self, key):
        i = 0
        while i < len(self.mylist(key)):
            if self.mylist(key)[i][0] == key:
                return i
            i += 1
        return -1

    def insert(self, key, value):
        i = self.where(key)
        if i != -1:
            self.mylist(key)[i][1] = value
        else:
            self.mylist(key).append([key, value])
            self.count += 1
            if self.count / len(self.lists) > 0.75:
                self.resize(len(self.lists) * 2)

    def find(self, key):
        i = self.where(key)
        if i != -1:
            return self.mylist(key)[i][1]

    def remove(self, key):
        i = self.where(key)
        if i == -1:
            return None
        pair = self.mylist(key).pop(i)
        self.count -= 1
        if self.count / len(self.lists) < 0.125 and len(self.lists) > self.first:
            print("shrinking")
            self.resize(len(self.lists) // 2)
        return pair[1]

    def __len__(self):
        sum = 0
        for list in self.lists:
            sum += len(list)
        return sum

    def buckets(self):
        return [[[pair[0], pair[1]] for pair in list] for list in self.lists]


if __name__ == "__main__":
    t = GrowingTable(2, lambda k: k, 0.5)
    for x in range(10):
        t.insert(x, x)
    print(t.slots())
