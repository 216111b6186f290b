extends: common/probing.yaml
title: Double hashing
statement: |
  In `double_hashing.py`, write `DoubleHashingTable(capacity, hash_fn, step_fn)`: a hash table
  with `insert`, `find`, `remove` and `len`, which keeps at most one key in each slot. The
  capacity is fixed, and the constructor raises `ValueError` unless it is prime.

  Probe `i` for a key is slot `(home + i*step) % capacity`, for `i` below the capacity. `step`
  is `step_fn(key) % capacity`, or 1 if that is 0. Mind that case: the often taught
  `(5 - k) % 5` is 0 for multiples of 5, and a probe with step 0 never moves.

  With capacity 7, `hash_fn(k) = k` and `step_fn(k) = (5 - k) % 5`, inserting 9, 16, 11, 2 gives
  `_ _ 9 _ 11 2 16`.

interface:
  table:
    model: double
    new: DoubleHashingTable(capacity, hash_fn, step_fn)

probe_figures: true

checks:
  - id: places_keys
    worked:
      - {capacity: 7, hashes: [key, (5 - key) % 5], steps: insert 9 16 11 2, layout: _ _ 9 _ 11 2 16}

mistakes:
  - {id: step_ignored, essential: 0.5}
