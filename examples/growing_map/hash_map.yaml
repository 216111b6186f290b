format: 1
extends: quadratic_probing
title: A hash map with open addressing
statement: |
  In `hash_map.py`, write `HashMap(capacity, function)`: a map from strings to any values,
  `None` too, with `put(key, value)`, `get(key)` (`None` if the key is missing), `remove(key)`,
  `contains_key(key)` and `get_size()`. Use quadratic probing, and mark removed entries.
  Round the capacity up to a prime, and grow the table so that `put` always succeeds.
  A lookup follows the key's probe path only. `function` gives any integer for a key.
  `course_helpers.py` has `HashEntry` and the hash functions; do not change it.
helpers: [course_helpers.py]
interface:
  table:
    new: HashMap(capacity, hash_fn)
    insert: t.put(key, value)
    find: t.get(key)
    remove: t.remove(key)
    remove_returns: false
    contains: t.contains_key(key)
    size: t.get_size()
    view: null
    keys: str
    none_values: true
    grows: true
    hash: course_helpers.sum_of_letters
    invalid_raises: null
drop: [places_keys, layout_after_removals, refuses_bad_arguments]
