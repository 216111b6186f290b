extends: sized_bloom_filter
title: A counting filter
statement: |
  In `bloom.py`, write `Filter(m, k)`: a counting Bloom filter of `m` counters and `k` hash functions
  of your own, with `insert(word)`, `delete(word)` and `is_member(word)`. It has to err about as
  often as theory says, also on similar words.
interface:
  filter:
    new: Filter(m, k)
    insert: t.insert(key)
    remove: t.delete(key)
    contains: t.is_member(key)
    invalid_raises: null
drop: [refuses_bad_arguments]
