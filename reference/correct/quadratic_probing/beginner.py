"""One list of small lists with a deleted flag, hashing at every step and walking up to four times."""


class QuadraticProbingTable:
    def __init__(self, capacity, hash_fn):
        if not capacity >= 1:
            raise ValueError("capacity")
        self.cap = capacity
        self.hash = hash_fn
        self.table = [None for i in range(capacity)]  # [key, value, deleted?]

    def search(self, key):
        i = 0
        while i < self.cap:
            box = self.table[(self.hash(key) + i * i) % self.cap]
            if box is None:
                break
            if box[2] == False:
                if not (box[0] != key):
                    return box
            i += 1
        return None

    def free_spot(self, key):
        i = 0
        while i < self.cap:
            next = (self.hash(key) + i**2) % self.cap
            if self.table[next] is None or self.table[next][2] == True:
                return next
            i += 1
        return -1

    def insert(self, key, value):
        if self.find(key) is not None:
            self.search(key)[1] = value
        elif self.free_spot(key) == -1:
            print("no room")
            raise OverflowError()
        else:
            self.table[self.free_spot(key)] = [key, value, False]

    def find(self, key):
        if self.search(key) is not None:
            return self.search(key)[1]

    def remove(self, key):
        if self.find(key) is None:
            print("nothing to remove")
            return None
        value = self.search(key)[1]
        self.search(key)[2] = True
        return value

    def __len__(self):
        return len([box for box in self.table if box is not None and not box[2]])

    def slots(self):
        list = []
        for box in self.table:
            if box is None:
                list += [None]
            elif box[2]:
                list += ["DELETED"]
            else:
                list += [(box[0], box[1])]
        return list


if __name__ == "__main__":
    t = QuadraticProbingTable(7, lambda k: k)
    for x in 9, 16, 11, 2:
        t.insert(x, "v")
    print(t.slots())
