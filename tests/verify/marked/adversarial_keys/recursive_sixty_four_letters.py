# kind: correct; fair: 10; mistakes:
def spell(i, blocks):
    if not blocks:
        return ""
    return spell(i // 2, blocks - 1) + ("Ea", "FB")[i % 2]

def colliding_strings(count):
    return [spell(3 * i, 32) for i in range(count)]

def colliding_keys(hash_fn, buckets, count):
    pairs = sorted((hash_fn(k) % buckets, k) for k in range(buckets * (count - 1) + 1))
    for i in range(len(pairs) - count + 1):
        if pairs[i][0] == pairs[i + count - 1][0]:
            return [k for _, k in pairs[i:i + count]]
