extends: common/probing.yaml
title: Quadratic probing
statement: |
  In `quadratic_probing.py`, write `QuadraticProbingTable(capacity, hash_fn)`: a hash table with
  `insert`, `find`, `remove` and `len`, which keeps at most one key in each slot. The capacity
  is fixed. Probe `i` for a key is slot `(home + i*i) % capacity`, for `i` below the capacity.

  The path need not visit every slot: in 16 slots it reaches only 4. So `insert` can raise
  `OverflowError` while other slots are free. With a prime capacity and a load of at most 1/2
  it never does.

  With capacity 7 and `hash_fn(k) = k`, inserting 9, 16, 11, 2 gives `_ _ 9 16 11 _ 2`.

interface:
  table:
    model: quadratic
    new: QuadraticProbingTable(capacity, hash_fn)

probe_figures: true

checks:
  - id: places_keys
    worked: [{capacity: 7, steps: insert 9 16 11 2, layout: _ _ 9 16 11 _ 2}]
