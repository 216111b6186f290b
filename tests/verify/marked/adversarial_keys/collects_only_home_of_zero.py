# kind: concept; fair: 6; mistakes: waits_for_one_bucket
def colliding_keys(hash_fn, buckets, count):
    wanted = hash_fn(0) % buckets
    keys = [0]
    candidate = 1
    while len(keys) < count:
        if hash_fn(candidate) % buckets == wanted:
            keys.append(candidate)
        candidate += 1
    return keys


def colliding_strings(count):
    words = ["Aa", "BB"]
    while len(words) < count:
        words = [w + block for w in words for block in ("Aa", "BB")]
    return words[:count]
