"""Counts up from 0 until some bucket is full enough, and doubles a list of "Aa" and "BB" strings."""


def colliding_keys(hash_fn, buckets, count):
    if count == 0:
        return []
    lists = []
    for i in range(buckets):
        lists.append([])
    x = 0
    while True:
        hash = hash_fn(x) % buckets
        lists[hash].append(x)
        if len(lists[hash]) == count:
            print("found after", x + 1, "tries")
            return lists[hash]
        x = x + 1


def colliding_strings(count):
    list = ["Aa", "BB"]
    while len(list) < count:
        new = []
        for str in list:
            new.append(str + "Aa")
            new.append(str + "BB")
        list = new
    while len(list) > count:
        list.pop()
    return list


if __name__ == "__main__":
    print(colliding_keys(lambda k: k * k, 10, 4))
    print(colliding_strings(5))
