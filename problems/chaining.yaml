extends: common/table.yaml
title: Separate chaining
statement: |
  In `chaining.py`, write `ChainingTable(capacity, hash_fn)`: a hash table with `insert`,
  `find`, `remove` and `len`, in which each bucket holds a chain of the keys whose home it is.

  - A new key goes to the **front** of its chain. Nothing else changes the order.
  - The capacity is fixed. There may be more keys than buckets.
  - `buckets()` returns, for each bucket, its `(key, value)` pairs, front first.

  With capacity 7 and `hash_fn(k) = k`, inserting 6, 23, 34, 28, 29, 7, 33, 30 gives the keys

      [7, 28] [29] [30, 23] [] [] [33] [34, 6]

  With capacity 8 and `hash_fn(k) = k // 11`, the keys 3, 22, 33, 73, 85 go to buckets
  0, 2, 3, 6, 7, and 35 then collides with 33.

interface:
  table:
    model: chaining
    new: ChainingTable(capacity, hash_fn)
    view: t.buckets()

checks:
  - id: places_keys
    worked:
      - capacity: 7
        steps: insert 6 23 34 28 29 7 33 30
        layout: "[7 28] [29] [30 23] [] [] [33] [34 6]"
      - capacity: 8
        hashes: [key // 11]
        steps: insert 3 22 33 73 85 35
        layout: "[3] [] [22] [35 33] [] [] [73] [85]"
  - id: takes_any_load
    title: There may be more keys than buckets
    kind: model
    operations: [insert, contains, find]
    aims: [full]
    cases: 3
    points: 0.5
    hint: A chain is never full.
  - id: survives_churn
    title: Endless inserts and removals keep working
    kind: model
    operations: [insert, contains, find, size, remove]
    aims: [full, churn]
    cases: 3
    points: 0.5
    hint: Remove the first, the last and the only key of a chain.
