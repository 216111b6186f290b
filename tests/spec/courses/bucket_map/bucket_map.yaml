extends: chaining
title: Buckets and links
statement: |
  In `bucket_map.py`, write `BucketMap(num_buckets)`, a map from strings to any values but `None`.
  Import `Link` and `shift_hash` from `chain_support.py`, which you must not change.
  The attribute `heads` is a list with the first `Link` of each bucket, or `None`. A key belongs in
  bucket `shift_hash(key) % len(heads)`, and a new key goes at the front of its chain.

  - `assign(key, data)` adds the key, or replaces its data where it stands.
  - `fetch(key)` returns the data, and `take(key)` removes the key and returns its data.
    Both return `None` if the key is missing.
  - `has(key)` says whether the key is there, and `entry_count()` how many keys there are.
  - `rebucket(num_buckets)` moves every key into that many buckets, more or fewer than before.
    It may leave each chain in any order. The map never resizes by itself.

  `assign`, `fetch`, `take` and `has` look in one chain only. `num_buckets` is always at least 1.
  **You may not use `dict` anywhere**, nor dict literals or comprehensions, nor `collections`.
helpers: [chain_support.py]
interface:
  table:
    new: BucketMap(capacity)
    insert: t.assign(key, value)
    find: t.fetch(key)
    remove: t.take(key)
    remove_returns: true
    contains: t.has(key)
    size: t.entry_count()
    resize: t.rebucket(capacity)
    slot_count: len(t.heads)
    view: "[chain_pairs(head) for head in t.heads]"
    keys: str
    none_values: false
    hash: shift_hash
    invalid_raises: null
drop: [refuses_bad_arguments, is_a_hash_table]
checks:
  - id: no_dict
    title: No dict is used
    kind: bans
    builtins: [dict]
    literals: [dict]
    imports: [collections]
    points: 1
    essential: 0.5
