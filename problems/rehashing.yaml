extends: common/table.yaml
title: Tables that resize
statement: |
  In `rehashing.py`, write two hash tables with `insert`, `find`, `remove` and `len`.

  **`GrowingTable(capacity, hash_fn, max_load)`** uses linear probing, and is never full. It
  raises `ValueError` unless `0 < max_load < 1`. Probe `i` is slot `(home + i) % capacity`.
  `remove` marks the key's slot as deleted and changes nothing else, a search passes deleted
  slots, and a new key takes the first deleted or empty slot on its path. `slots()` returns,
  for each slot, `None`, `"DELETED"` or `(key, value)`.

  After placing a new key, if `(keys + deleted slots) / capacity > max_load`, it rebuilds:

  1. If `keys / capacity <= max_load / 2`, the capacity stays. Otherwise it becomes the smallest
     prime that is at least twice the capacity, and that is repeated until
     `keys / capacity <= max_load`.
  2. The keys move once, in the order of their old slots, and the deleted marks are dropped.

  So inserts cost O(1) each, amortised, and endless inserting and removing does not grow the
  table without bound.

  **`ResizingChainTable(capacity, hash_fn)`** uses separate chaining. `buckets()` returns, for
  each bucket, its `(key, value)` pairs in any order. After a new key takes the load above 3/4,
  the capacity doubles. After a key's removal leaves the load below 1/8, it halves, once, but
  never to below where it began.

interface:
  table:
    model: growing
    new: GrowingTable(capacity, hash_fn, max_load)
    view: t.slots()
  chain:
    model: resizing
    new: ResizingChainTable(capacity, hash_fn)
    insert: t.insert(key, value)
    find: t.find(key)
    remove: t.remove(key)
    size: len(t)
    view: t.buckets()

# Each of the two classes has a shorter list of its own.
drop: [finds_what_was_inserted, handles_collisions, places_keys, counts_keys, removes,
       removes_among_collisions, counts_after_removals, layout_after_removals, takes_any_key,
       tables_are_independent, works_at_scale, holds_up_everywhere, stays_near_home,
       refuses_bad_arguments, is_a_hash_table]

checks:
  - id: growing_finds
    title: "GrowingTable: find returns what insert stored"
    kind: model
    of: table
    operations: [insert, find]
    aims: [apart]
    points: 0.5
    hint: Start with keys that do not collide.
  - id: growing_searches
    title: "GrowingTable: collisions, updates and odd keys work"
    kind: model
    of: table
    operations: [insert, find, size]
    aims: [collisions, keys, values, hashes, two_objects]
    cases: 3
    points: 1
    hint: Before and after a resize, a key must be looked for at its home in the table as it is now.
  - id: growing_grows
    title: "GrowingTable: it grows when, and as far as, the rules say"
    kind: layout
    of: table
    operations: [insert, view]
    aims: [collisions, full]
    cases: 10
    points: 1
    hint: Work out the load after the insert, and mind > against >=.
  - id: growing_removes
    title: "GrowingTable: remove works, before and after resizing"
    kind: model
    of: table
    operations: [insert, find, size, remove]
    aims: [collisions, keys, values, churn]
    cases: 4
    points: 0.75
    hint: A removed key must stay removed when the keys move.
  - id: growing_follows_removals
    title: "GrowingTable: deleted slots count, and are dropped in a rebuild"
    kind: layout
    of: table
    operations: [insert, find, remove, view]
    aims: [collisions, full, churn]
    cases: 10
    points: 0.75
    hint: Follow the statement's rule for the last step, with the numbers in the picture.
  - id: growing_scales
    title: "GrowingTable: large tables and long runs of collisions work"
    kind: model
    of: table
    operations: [insert, find, size, view, remove]
    aims: [large, long_cluster]
    points: 0.25
    hint: Nothing in a table should assume that its numbers are small.
  - id: growing_stays_near_home
    title: "GrowingTable: operations look only where the key can be"
    kind: cost
    of: table
    operations: [insert, remove, find]
    aims: [sparse]
    points: 0.25
    hint: Keep count of what you need to know, instead of scanning for it.
  - id: growing_refuses
    title: "GrowingTable: the constructor refuses bad arguments"
    kind: model
    of: table
    operations: [insert, find]
    aims: [invalid]
    points: 0.25
    hint: Check the arguments first, and mind the ends of each range.
  - id: growing_is_amortised
    title: "GrowingTable: inserts cost O(1) each, amortised"
    kind: growth
    size: 200
    run: |
      t = GrowingTable(1, lambda key: key.label * 2654435761 >> 7, 0.5)
      measure(lambda: [t.insert(Key(i), i) for i in range(size)])["steps"]
    points: 0.25
    builds_on: [growing_finds]
    hint: A rebuild may look at everything once, but not once for each key.
  - id: chain_finds
    title: "ResizingChainTable: find returns what insert stored"
    kind: model
    of: chain
    operations: [insert, find]
    aims: [apart]
    points: 0.5
    hint: Start with keys that do not collide.
  - id: chain_searches
    title: "ResizingChainTable: collisions, updates and odd keys work"
    kind: model
    of: chain
    operations: [insert, find, size]
    aims: [collisions, keys, values, hashes, two_objects]
    cases: 3
    points: 1
    hint: Before and after a resize, a key must be looked for at its home in the table as it is now.
  - id: chain_grows
    title: "ResizingChainTable: it grows when, and as far as, the rules say"
    kind: layout
    of: chain
    operations: [insert, view]
    aims: [collisions, full]
    cases: 10
    points: 1
    hint: Work out the load after the insert, and mind > against >=.
  - id: chain_removes
    title: "ResizingChainTable: remove works, before and after resizing"
    kind: model
    of: chain
    operations: [insert, find, size, remove]
    aims: [collisions, keys, values, churn]
    cases: 4
    points: 0.75
    hint: A removed key must stay removed when the keys move.
  - id: chain_follows_removals
    title: "ResizingChainTable: it shrinks when the rules say"
    kind: layout
    of: chain
    operations: [insert, find, remove, view]
    aims: [collisions, full, churn]
    cases: 10
    points: 0.75
    hint: Follow the statement's rule for the last step, with the numbers in the picture.
  - id: chain_scales
    title: "ResizingChainTable: large tables and long runs of collisions work"
    kind: model
    of: chain
    operations: [insert, find, size, view, remove]
    aims: [large, long_cluster]
    points: 0.25
    hint: Nothing in a table should assume that its numbers are small.
  - id: chain_stays_near_home
    title: "ResizingChainTable: operations look only where the key can be"
    kind: cost
    of: chain
    operations: [insert, remove, find]
    aims: [sparse]
    points: 0.25
    hint: Keep count of what you need to know, instead of scanning for it.
  - id: chain_refuses
    title: "ResizingChainTable: the constructor refuses bad arguments"
    kind: model
    of: chain
    operations: [insert, find]
    aims: [invalid]
    points: 0.5
    hint: Check the arguments first, and mind the ends of each range.
  - id: growing_is_a_hash_table
    title: "GrowingTable: the hash function says where keys are kept"
    kind: structure
    of: table
    points: 0
    essential: 0.5
  - id: chain_is_a_hash_table
    title: "ResizingChainTable: the hash function says where keys are kept"
    kind: structure
    of: chain
    points: 0
    essential: 0.5
