extends: common/probing.yaml
title: Robin Hood hashing
statement: |
  In `robin_hood.py`, write `RobinHoodTable(capacity, hash_fn)`: a hash table with `insert`,
  `find`, `remove` and `len` that probes linearly, and keeps its keys evenly close to their homes.
  The capacity is fixed, and slot 0 follows the last. A key's
  distance in a slot is `(slot - home) % capacity`.

  - A new key starts at its home and moves on slot by slot, until it finds an empty one. Where it
    meets a key with a strictly smaller distance than its own would be there, it takes that slot.
    The other key is carried on by the same rule, so it too passes keys of equal distance.
  - If no slot is empty, inserting a new key raises `OverflowError` and the table stays as it was.
    A full table can still update.
  - A search ends at an empty slot, or after `capacity` probes. It may end sooner, at a key with a
    smaller distance than the one looked for would have.
  - `remove` moves each following key back by one slot, and stops before an empty slot or a key
    that is at its home. No slot is ever marked as deleted.
  - `slots()` returns, for each slot, `None` or `(key, value)`.

  With capacity 9 and `hash_fn(k) = k`, inserting 1, 2, 3, 10, 19 gives `_ 1 10 19 2 3 _ _ _`.
  Removing 10 then gives `_ 1 19 2 3 _ _ _ _`.
rules:
  Rules for probing: ""

interface:
  table:
    model: robin_hood
    new: RobinHoodTable(capacity, hash_fn)

checks:
  - id: places_keys
    hint: At each slot, compare the distance of the key that is there with that of the one you carry.
    worked:
      - {capacity: 9, steps: insert 1 2 3 10 19, layout: _ 1 10 19 2 3 _ _ _}
  - id: layout_after_removals
    hint: Keys move back one slot each, but never to before their homes.
    worked:
      - {capacity: 9, steps: insert 1 2 3 10 19; remove 10, layout: _ 1 19 2 3 _ _ _ _}
  - id: reuses_deleted_slots
    title: Removal works in a full table, and frees a slot
    hint: In a full table the cluster has no end, until remove makes one.

mistakes:
  - {id: never_swaps, essential: 0.5}
