extends: common/probing.yaml
title: Cuckoo hashing
statement: |
  In `cuckoo.py`, write `CuckooTable(capacity, hash_fn, other_fn)`: a hash table with `insert`,
  `find`, `remove` and `len` that has two arrays, each of `capacity` slots. A key can be in just
  two places: slot `hash_fn(key) % capacity` of the first array, which is its home, and slot
  `other_fn(key) % capacity` of the second. The capacity is fixed.

  - A new key always goes to its slot in the first array, and evicts any key that is there. An
    evicted key goes to its slot in the other array, and evicts any key that is there, and so on.
    That can be the new key itself.
  - One insert may make 16 evictions. If it would need a 17th, it raises `OverflowError` and the
    table stays exactly as it was. Updating a key never fails, and moves nothing.
  - `remove` empties the key's slot, and changes nothing else.
  - A key's probe path is its two slots, even if the first is empty, and the slots that its
    insert evicts from. So do not copy the arrays in order to undo an insert.
  - `slots()` returns one list of `2 * capacity` entries, each `None` or `(key, value)`: the first
    array and then the second.

  With capacity 5, `hash_fn(k) = k` and `other_fn(k) = k // 5`, inserting 1, 6, 2, 11 gives
  `_ 11 2 _ _` and `1 6 _ _ _`.
rules:
  Rules for probing: ""

interface:
  table:
    model: cuckoo
    new: CuckooTable(capacity, hash_fn, other_fn)

checks:
  - id: places_keys
    hint: Follow each evicted key on paper. It changes arrays every time.
    worked:
      - {capacity: 5, hashes: [key, key // 5], steps: insert 1 6 2 11, layout: _ 11 2 _ _ 1 6 _ _ _}
  - id: fills_up
    title: An insert gives up after 16 evictions, and loses no key
    hint: Count the evictions, and remember them, so that they can be undone.
  - id: reuses_deleted_slots
    title: A crowded table keeps its layout through refusals and removals
    hint: After a refused insert, every key is back in the slot that it had.
