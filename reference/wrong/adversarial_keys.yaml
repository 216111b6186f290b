format: 1
wrong:
  assumes_identity_hash: [["    key = 0\n", "    return [i * buckets for i in range(count)]\n"]]
  waits_for_one_bucket: [["if len(keys) == count:", "if len(keys) == count and keys[0] == 0:"]]
  codes_not_reduced: [["hash_fn(key) % buckets", "hash_fn(key)"]]
  hashes_keys_twice: [["keys.append(key)", "by_home[hash_fn(key) % buckets].append(key)"]]
  wrong_count: [["repeat=10", "repeat=9"]]
  strings_too_long: [["repeat=10", "repeat=max(10, min(count, 40))"]]
  lengths_differ: [['"".join(blocks) for', '"".join(blocks).lstrip("Aa") for']]
  repeats_strings: [['islice(product(["Aa", "BB"], repeat=10), count)', '(list(product(["Aa", "BB"], repeat=4)) * count)[:count]']]
