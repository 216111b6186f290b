extends: sized_bloom_filter
title: A spelling dictionary in little space
statement: |
  In `spell_filter.py`, write the Bloom filter `SpellFilter(expected_words, error_rate)`.
  `learn(word)` adds any string, and `word in dictionary` asks for one. A learned word is always found.
  A new filter is empty, and filters do not affect each other.

  For `n` words and the rate `p`, use `m = ceil(-n ln p / (ln 2)^2)` bits and
  `k = max(1, round(m / n * ln 2))` hash functions of your own (`hashlib` is allowed). Store only bits,
  never the words. With `n` words learned, about `p` of all other strings may be accepted, also where
  they are anagrams or differ in one letter.

  Raise `ValueError` unless `expected_words >= 1` and `0 < error_rate < 1`.
interface:
  filter:
    new: SpellFilter(expected_words=n, error_rate=p)
    insert: t.learn(key)
    contains: key in t
    invalid_raises: ValueError
