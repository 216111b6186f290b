# kind: several; fair: 3.5; mistakes: assumes_identity_hash repeats_strings
def colliding_keys(hash_fn, buckets, count):
    # keys one table length apart share a home
    return [i * buckets for i in range(count)]

def colliding_strings(count):
    out = []
    for i in range(count):
        s = ""
        for bit in range(8):
            s += "BB" if (i >> bit) & 1 else "Aa"
        out.append(s)
    return out
