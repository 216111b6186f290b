extends: common/probing.yaml
title: Deletion by shifting
statement: |
  In `shift_deletion.py`, write `ShiftDeletionTable(capacity, hash_fn)`: a hash table with
  `insert`, `find`, `remove` and `len` that uses linear probing, but never marks a slot as
  deleted. The capacity is fixed. Probe `i` is slot `(home + i) % capacity`.

  - A search ends at an empty slot, or after `capacity` probes.
  - A new key takes the first empty slot on its path. If there is none, `insert` raises
    `OverflowError` and the table stays as it was. A full table can still update.
  - `remove` moves later keys of the cluster back, and may walk the cluster once for each key in
    it. Any layout is right in which no empty slot lies between a key's home and its slot.
  - `slots()` returns, for each slot, `None` or `(key, value)`.

  With capacity 9 and `hash_fn(k) = k`, inserting 1, 5, 11, 2, 17, 21, 31 gives
  `_ 1 11 2 21 5 31 _ 17`. Removing 11 then gives `_ 1 2 21 31 5 _ _ 17`.
rules:
  Rules for probing: ""

interface:
  table:
    model: shift
    new: ShiftDeletionTable(capacity, hash_fn)

probe_figures: true

checks:
  - id: layout_after_removals
    hint: No empty slot may lie between a key's home and its slot.
    worked:
      - {capacity: 9, steps: insert 1 5 11 2 17 21 31; remove 11, layout: _ 1 2 21 31 5 _ _ 17}
  - id: reuses_deleted_slots
    title: Removal works in a full table, and frees a slot
    hint: In a full table the cluster has no end, until remove makes one.

mistakes:
  - {id: gap_left_open, essential: 0.5}
  - {id: leaves_deleted_mark, essential: 0.5}
