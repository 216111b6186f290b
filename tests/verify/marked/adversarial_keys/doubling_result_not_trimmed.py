# kind: slip; fair: 8.5; mistakes: wrong_count
def colliding_keys(hash_fn, buckets, count):
    homes = {}
    key = 0
    while True:
        home = hash_fn(key) % buckets
        if home not in homes:
            homes[home] = []
        homes[home].append(key)
        if len(homes[home]) == count:
            return homes[home]
        key += 1


def colliding_strings(count):
    words = ["Aa", "BB"]
    while len(words) < count:
        words = [w + block for w in words for block in ("Aa", "BB")]
    return words
