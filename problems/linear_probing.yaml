extends: common/probing.yaml
title: Linear probing
statement: |
  In `linear_probing.py`, write `LinearProbingTable(capacity, hash_fn)`: a hash table with
  `insert`, `find`, `remove` and `len`, which keeps at most one key in each slot. The capacity
  is fixed. Probe `i` for a key is slot `(home + i) % capacity`, for `i` below the capacity.

  With capacity 9 and `hash_fn(k) = k`, inserting 1, 5, 11, 2, 17, 21, 31 gives the keys

      _ 1 11 2 21 5 31 _ 17

  After removing 11, slot 2 is deleted, 2 and 31 are still found, and 10 is not.

interface:
  table:
    model: linear
    new: LinearProbingTable(capacity, hash_fn)

probe_figures: true

checks:
  - id: places_keys
    worked:
      - {capacity: 9, steps: insert 1 5 11 2 17 21 31, layout: _ 1 11 2 21 5 31 _ 17}
  - id: layout_after_removals
    worked:
      - capacity: 9
        steps: insert 1 5 11 2 17 21 31; remove 11; find 2 31 10
        layout: _ 1 x 2 21 5 31 _ 17
