extends: chaining
title: A set of words for a spelling checker
statement: |
  In `word_set.py`, write `WordSet()`, a set of strings that uses separate chaining. Write your own
  hash function, which must work for any string, the empty one too. Start with as many buckets as
  you like, and add more by any rule that keeps the chains short.

  - `s.add(word)` adds the word. Adding it again changes nothing.
  - `s.discard(word)` removes the word, and does nothing if it is not there.
  - `word in s` and `len(s)` work, and `for word in s` gives each word once, in any order.
  - `s.clear()` empties the set, which can then be used again.
  - `s.bucket_count()` returns the number of buckets.

  `add`, `discard` and `in` look in one chain only. Do not keep the words in a `set` or `dict`.
  You need not check arguments.
interface:
  table:
    new: WordSet()
    insert: t.add(key)
    find: null
    contains: key in t
    remove: t.discard(key)
    remove_returns: false
    size: len(t)
    iterate: iter(t)
    clear: t.clear()
    slot_count: t.bucket_count()
    view: null
    keys: str
    grows: true
    invalid_raises: null
drop: [places_keys, layout_after_removals, stays_near_home, refuses_bad_arguments, is_a_hash_table]
