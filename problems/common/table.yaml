# The checks that all tables share.
extends: general.yaml
rules:
  Rules for every table: |
    - The constructor raises `ValueError` if `capacity < 1`.
    - `insert(key, value)`: a key that is already there gets the new value and stays where it is.
    - `find(key)` returns the value, or `None`. `remove(key)` returns the value that it
      removed, or `None`. `len(table)` is the number of keys present.
    - A key's home is `hash_fn(key) % capacity`. The hash code can be any integer, negative
      and huge ones too, and different keys can have the same one.
    - Keys offer only `==` and `!=`. They can be unhashable, unordered or falsy, and equal keys
      need not be the same object. Values can be falsy. Neither is ever `None`.
    - An operation stays in the key's bucket, or on its probe path up to the first empty slot.
      It may walk that path up to four times. Only `len`, the view and a rebuild may scan.
    - Tables can be large, and a chain or cluster can hold over 1,000 keys.

interface:
  table:
    insert: t.insert(key, value)
    find: t.find(key)
    remove: t.remove(key)
    size: len(t)

checks:
  - id: finds_what_was_inserted
    title: $find $gives what $insert stored
    kind: model
    operations: [insert, contains, find]
    aims: [apart]
    points: 1
    hint: Start with keys that do not collide. A key that is not there is no error.
  - id: handles_collisions
    title: Colliding keys are kept apart, and updated
    kind: model
    operations: [insert, contains, find]
    aims: [collisions]
    cases: 12
    points: 1
    hint: Keys with one home must all be found, and inserting a key again replaces its value.
  - id: places_keys
    title: Keys are where the rules put them
    kind: layout
    operations: [insert, view]
    aims: [collisions, hashes]
    cases: 6
    points: 1
    hint: Draw the table on paper, and follow the statement's rule for the last key.
  - id: counts_keys
    title: The size is the number of keys
    kind: model
    operations: [insert, size]
    aims: [collisions]
    cases: 4
    points: 0.5
    hint: Only a new key changes the size.
  - id: removes
    title: $remove takes a key out
    kind: model
    operations: [insert, contains, find, remove]
    aims: [apart]
    points: 0.5
    hint: Check what the statement says $remove gives back.
  - id: removes_among_collisions
    title: Removing a key leaves the others intact
    kind: model
    operations: [insert, contains, find, remove]
    aims: [collisions]
    points: 1
    hint: Remove a key that others collided with, then look for those others.
  - id: counts_after_removals
    title: The size stays right through removals
    kind: model
    operations: [insert, remove, size]
    requires: [remove]
    aims: [collisions]
    cases: 8
    points: 0.5
    hint: The size changes exactly when a key really comes or goes.
  - id: layout_after_removals
    title: The layout stays right through removals
    kind: layout
    operations: [insert, find, remove, view]
    requires: [remove]
    aims: [collisions]
    cases: 8
    points: 1
    hint: Compare the columns of the picture. Only one place should have changed.
  - id: takes_any_key
    title: Any key, value and hash code will do
    kind: model
    operations: [insert, contains, find]
    aims: [keys, values, hashes]
    cases: 3
    points: 0.5
    hint: Use only == and != on keys, and `is None` to ask whether something is there.
  - id: tables_are_independent
    title: Two tables do not affect each other
    kind: model
    operations: [insert, contains, find]
    aims: [two_objects]
    cases: 3
    points: 0.25
    hint: Everything that a table remembers belongs on self, and is created in __init__.
  - id: works_at_scale
    title: Large tables and long runs of collisions work
    kind: model
    operations: [insert, contains, find]
    aims: [large]
    points: 0.25
    hint: Nothing in a table should assume that its numbers are small.
  - id: holds_up_everywhere
    title: All operations hold up in the hard places
    kind: model
    operations: [insert, contains, find, size, view, remove]
    aims: [keys, values, hashes, two_objects, long_cluster, large]
    cases: 2
    points: 0.5
    hint: This mixes odd keys and values, two tables and large sizes with every operation.
  - id: stays_near_home
    title: Operations look only where the key can be
    kind: cost
    operations: [insert, remove, contains, find]
    aims: [sparse]
    points: 0.5
    hint: The hash says where to start, and the rules say when to stop.
  - id: refuses_bad_arguments
    title: The constructor refuses bad arguments
    kind: model
    operations: [insert, find]
    aims: [invalid]
    points: 0.5
    hint: Check the arguments first, and mind the smallest ones that are valid.
  # Each of these comes only with the operation that it lists last.
  - id: probes_in_order
    title: A search meets the keys in the order of its path
    kind: model
    operations: [insert, probe_order]
    aims: [neighbours]
    points: 1
    hint: Write down the slots that the statement's formula gives for probes 0, 1, 2 and 3.
  - id: counts_slots
    title: $slot_count gives the number of slots
    kind: model
    operations: [insert, remove, slot_count]
    aims: [apart, two_objects]
    cases: 2
    points: 0.25
    hint: It counts slots, whether they are taken or not.
  - id: grows_in_time
    title: The table grows as it should
    kind: model
    operations: [insert, remove, slot_count]
    requires: [grows]
    aims: [growth]
    points: 1
    hint: Follow the statement for the last step, with the load as it is just then.
  - id: gives_the_load
    title: $load gives the keys per slot
    kind: model
    operations: [insert, remove, load]
    aims: [collisions, churn]
    cases: 3
    points: 0.5
    hint: Only keys that are there count.
  - id: counts_empty_slots
    title: $empty_slots counts the slots that hold no key
    kind: model
    operations: [insert, remove, empty_slots]
    aims: [collisions, churn]
    cases: 3
    points: 0.5
    hint: Try it with colliding keys, and after a removal.
  - id: lists_every_pair
    title: $items gives every key with its value
    kind: model
    operations: [insert, remove, items]
    aims: [collisions, values, churn]
    cases: 3
    points: 0.5
    hint: Every key that is there comes once, and no other.
  - id: iterates_over_keys
    title: Going through the table gives every key
    kind: model
    operations: [insert, remove, iterate]
    aims: [collisions, values, churn]
    cases: 3
    points: 0.5
    hint: Every key that is there comes once, and no other.
  - id: clear_empties_table
    title: $clear leaves an empty table that still works
    kind: model
    operations: [insert, remove, contains, find, size, items, load, empty_slots, clear]
    aims: [rebuilds]
    cases: 6
    points: 0.5
    hint: Go through everything that the constructor sets.
  - id: resize_keeps_pairs
    title: $resize changes the capacity, and keeps every pair
    kind: model
    operations: [insert, remove, contains, find, size, items, slot_count, resize]
    aims: [rebuilds]
    cases: 6
    points: 1
    hint: A key's home depends on the capacity, and a removed key has to stay removed.
  - id: is_a_hash_table
    title: The hash function says where keys are kept
    kind: structure
    points: 0
    essential: 0.2
