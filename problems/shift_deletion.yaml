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
drop: [remove_moves_other_keys, remove_empties_slot, view_hides_deleted_slots,
       search_stops_at_deleted_slot, reinserted_key_stays_deleted, deleted_slots_never_reused]

checks:
  - id: layout_after_removals
    hint: No empty slot may lie between a key's home and its slot.
    worked:
      - {capacity: 9, steps: insert 1 5 11 2 17 21 31; remove 11, layout: _ 1 2 21 31 5 _ _ 17}
  - id: reuses_deleted_slots
    title: Removal works in a full table, and frees a slot
    hint: In a full table the cluster has no end, until remove makes one.

mistakes:
  - id: leaves_deleted_mark
    when: op == 'remove' and 'DELETED' in got
    explain: A slot is marked as deleted. This table has to close the gap instead.
  - id: gap_left_open
    when: op == 'remove' and symptom == 'layout' and places(12, look('insert 1 12; remove 1; view')) == [2]
    explain: The slot is only emptied, so keys that had probed past it can no longer be found.
  - id: key_moved_before_its_home
    when: op == 'remove' and symptom == 'layout' and places(2, look('insert 1 2; remove 1; view')) == [1]
    explain: A key is moved back although the gap lies before its home, where no search for it starts.
  - id: shifting_stops_early
    when: >-
      op == 'remove' and symptom == 'layout' and not fails('insert 1 12; remove 1; view')
      and (fails('insert 1 2 12; remove 1; view') or fails('insert 1 12 23; remove 1; view'))
    explain: >-
      The shifting ends too soon. A key that stays, or one that has moved, does not end it: any key
      up to the end of the cluster may need the gap.
  - id: shifting_ignores_wrap_around
    when: op == 'remove' and symptom == 'layout' and 'wrap' in traits
    explain: >-
      Shifting goes wrong where the cluster passes the last slot. There, "before" and "after" are
      distances around the ring, not smaller and larger indexes.
