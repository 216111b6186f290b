# The checks and mistakes that all tables share.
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
    title: find returns what insert stored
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
    needs: [finds_what_was_inserted]
    hint: Keys with one home must all be found, and inserting a key again replaces its value.
  - id: places_keys
    title: Keys are where the rules put them
    kind: layout
    operations: [insert, view]
    aims: [collisions, hashes]
    cases: 6
    points: 1
    needs: [finds_what_was_inserted]
    hint: Draw the table on paper, and follow the statement's rule for the last key.
  - id: counts_keys
    title: The size is the number of keys
    kind: model
    operations: [insert, size]
    aims: [collisions]
    cases: 4
    points: 0.5
    needs: [finds_what_was_inserted]
    hint: Only a new key changes the size.
  - id: removes
    title: remove takes a key out
    kind: model
    operations: [insert, contains, find, remove]
    aims: [apart]
    points: 0.5
    needs: [finds_what_was_inserted]
    hint: Check what the statement says remove gives back.
  - id: removes_among_collisions
    title: Removing a key leaves the others intact
    kind: model
    operations: [insert, contains, find, remove]
    aims: [collisions]
    points: 1
    needs: [removes, handles_collisions]
    hint: Remove a key that others collided with, then look for those others.
  - id: counts_after_removals
    title: The size stays right through removals
    kind: model
    operations: [insert, remove, size]
    aims: [collisions]
    cases: 8
    points: 0.5
    needs: [removes, counts_keys]
    hint: The size changes exactly when a key really comes or goes.
  - id: layout_after_removals
    title: The layout stays right through removals
    kind: layout
    operations: [insert, find, remove, view]
    aims: [collisions]
    cases: 8
    points: 1
    needs: [removes, places_keys]
    hint: Compare the columns of the picture. Only one place should have changed.
  - id: takes_any_key
    title: Any key, value and hash code will do
    kind: model
    operations: [insert, contains, find]
    aims: [keys, values, hashes]
    cases: 3
    points: 0.5
    needs: [handles_collisions]
    hint: Use only == and != on keys, and `is None` to ask whether something is there.
  - id: tables_are_independent
    title: Two tables do not affect each other
    kind: model
    operations: [insert, contains, find]
    aims: [two_objects]
    cases: 3
    points: 0.25
    needs: [handles_collisions]
    hint: Everything that a table remembers belongs on self, and is created in __init__.
  - id: works_at_scale
    title: Large tables and long runs of collisions work
    kind: model
    operations: [insert, contains, find]
    aims: [large]
    points: 0.25
    needs: [handles_collisions]
    hint: Nothing in a table should assume that its numbers are small.
  - id: holds_up_everywhere
    title: All operations hold up in the hard places
    kind: model
    operations: [insert, contains, find, size, view, remove]
    aims: [keys, values, hashes, two_objects, long_cluster, large]
    cases: 2
    points: 0.5
    needs: [layout_after_removals, counts_after_removals, takes_any_key]
    hint: This mixes odd keys and values, two tables and large sizes with every operation.
  - id: stays_near_home
    title: Operations look only where the key can be
    kind: cost
    operations: [insert, remove, contains, find]
    aims: [sparse]
    points: 0.5
    needs: [removes_among_collisions]
    hint: The hash says where to start, and the rules say when to stop.
  - id: refuses_bad_arguments
    title: The constructor refuses bad arguments
    kind: model
    operations: [insert, find]
    aims: [invalid]
    points: 0.5
    needs: [finds_what_was_inserted]
    hint: Check the arguments first, and mind the smallest ones that are valid.

# The first that fits is named.
mistakes:
  - id: shared_state
    needs: [several]
    explain: >-
      Two tables share something. A list or counter made in the class body, in a default argument
      or at the top of the file exists only once, however many tables there are.
  - id: searches_too_far
    when: symptom == 'cost'
    explain: >-
      The answer is right, but the operation looks at places where the key cannot be. A hash table
      is fast only because it starts at the key's home and stops as soon as the key is ruled out.
  - id: recursion_too_deep
    when: error == 'RecursionError' and size > 200
    explain: >-
      Each step along the keys is another nested call, and Python allows only about 1,000 of those.
  - id: bypasses_hash_fn
    needs: [opaque, other_code, huge_code, negative_code, same_code, marker, falsy_key]
    when: >-
      'unhashable' in error_text or fails('insert 1; view', 11, 1) and not fails('insert 1; view')
    explain: >-
      The key itself is used as a number or given to Python's hash(), dict or set. Only the
      hash_fn passed to the constructor knows how to turn these keys into numbers.
  - id: orders_keys
    needs: [opaque, other_code]
    when: >-
      'not supported between' in error_text
    explain: Keys are compared with < or sorted, but they promise only == and !=.
  - id: falsy_key_taken_for_missing
    needs: [falsy_key]
    explain: >-
      A key such as 0 or "" is treated as no key at all. Asking whether something is true is not
      the same as asking whether it is there.
  - id: falsy_value_taken_for_missing
    needs: [falsy_value]
    explain: >-
      Whether a key is present is decided from its value, so a value that is falsy or None makes
      the key look absent. Only the key can tell.
  - id: data_taken_for_marker
    needs: [marker]
    explain: >-
      The table marks a slot with something that is also a legal key or value, and then cannot
      tell the two apart.
  - id: keys_compared_by_identity
    needs: [opaque]
    when: >-
      (present or key in removed) and symptom != 'raised'
    explain: >-
      An equal key that is a different object is not recognised. `is` asks whether two things are
      one object, which for small numbers happens to agree with equality.
  - id: negative_hash_mishandled
    needs: [negative_code]
    explain: >-
      A negative hash code is changed or refused. In Python the remainder is already never
      negative, and taking the sign off first gives a different home.
  - id: huge_hash_mishandled
    needs: [huge_code]
    when: >-
      not fails('insert 12; find 12; view')
    explain: >-
      A very large hash code loses digits, through a bit mask or a float, before it is reduced.
  - id: hash_code_taken_for_key
    needs: [same_code]
    explain: >-
      Two different keys with one hash code are treated as one key. Equal codes only say that the
      keys may be equal.
  - id: hash_not_reduced
    when: >-
      error == 'IndexError' and fails(f'{op} 12') and not fails(f'insert 1; {op} 1')
    explain: The hash code is used as an index as it is, but it can be far outside the table.
  - id: bad_arguments_accepted
    when: op == 'new' and symptom == 'accepted'
    explain: The constructor goes ahead with an argument that the statement says to refuse.
  - id: good_arguments_refused
    when: op == 'new' and error == 'ValueError' and not must_raise
    explain: The constructor's test is too strict, and refuses an argument that is valid.
  - id: wrong_exception
    when: must_raise and symptom == 'raised' and error not in ('IndexError', 'TypeError', 'RecursionError')
    explain: The call is refused, but not with the kind of exception that callers are told to catch.
  - id: missing_key_mishandled
    when: >-
      op in ('find', 'remove') and not present and symptom in ('wrong', 'raised', 'accepted')
      and error in ('', 'KeyError', 'ValueError', 'Exception', 'LookupError') and fails(f'{op} 1')
    explain: The statement says what to do for a key that is not there, and this does something else.
  - id: empty_place_not_checked
    when: symptom == 'raised' and not present and 'NoneType' in error_text and fails(f'{op} 1')
    explain: The code looks inside a slot or node without first asking whether there is one.
  - id: returns_wrong_thing
    when: >-
      op in ('find', 'remove') and present and symptom == 'wrong' and fails(f'insert 1; {op} 1')
      and (result is not None or op == 'remove' and not fails('insert 1; find 1')
      and look('insert 1; remove 1; find 1') is None and look('insert 1; remove 1; size') != 1)
    explain: The key is located, but what is handed back is not its value.
  - id: insert_never_checks_for_key
    when: >-
      op == 'insert' and present and (len(places(key)) > 1 or symptom == 'size')
      and fails('insert 1 1; remove 1; find 1; view') and not fails('insert 1; remove 1; find 1')
      and fails('insert 1 12 12; view; size') and fails('insert 1 12 1; view; size')
      or op == 'insert' and len(places(key)) > 1 and present and fails('insert 1 1; view')
      and fails('insert 1 12 12; view') and fails('insert 1 12 1; view')
    explain: >-
      Inserting a key that is already there adds a second copy. An insert has to be a search
      first, and adds only when the search fails.
  - id: update_ignored
    when: >-
      present and (op == 'insert' and symptom == 'layout' and got == before or op == 'find' and
      result in old_values) and fails('insert 1 1; find 1') and not fails('insert 1 1; size')
    explain: The key is recognised, but its new value is never stored.
  - id: update_counted_as_new
    when: >-
      symptom == 'size' and op == 'insert' and present and result == expected + 1
      and not fails('insert 1 12; remove 1; insert 12; remove 12; find 12')
    explain: The size goes up on every insert, also when the key was already there.
  - id: size_not_raised_on_reuse
    when: symptom == 'size' and op == 'insert' and not present and result < expected and removed
    explain: A key that takes the place of a removed one is a new key too, but is not counted.
  - id: size_not_raised
    when: symptom == 'size' and op == 'insert' and not present and result < expected
    explain: One of the ways of adding a new key does not count it.
  - id: size_raised_by_refused_insert
    when: symptom == 'size' and op == 'insert' and room is False
    explain: The key is counted before it is known that there is room for it.
  - id: removed_key_still_there
    when: >-
      op == 'remove' and present and symptom == 'layout' and got == before or op != 'insert' and
      symptom == 'wrong' and key in removed and not present and (result in old_values or result is
      True)
    explain: >-
      After remove the key can still be seen. Either the table was not changed, or a search does
      not notice the mark that remove left.
  - id: size_not_lowered
    when: symptom == 'size' and op == 'remove' and present and result == expected + 1
    explain: A removed key still counts towards the size.
  - id: size_lowered_for_absent_key
    when: >-
      op == 'remove' and not present and (symptom == 'size' and result < expected or '>= 0' in error_text)
    explain: The size goes down even when there was nothing to remove.
  - id: size_is_capacity
    when: symptom == 'size' and op == 'new' and result == capacity
    explain: The size reports how many places the table has, not how many keys it holds.
  - id: collision_overwrites
    when: >-
      op == 'insert' and not present and room and symptom == 'layout' and places(key) == [home]
      and len(keys_in(got)) < len(keys_in(wanted)) and len(got) == len(wanted)
    explain: A new key replaces another that has the same home. Both have to be kept.
  - id: resizes_fixed_table
    when: op == 'insert' and symptom == 'layout' and len(got) > capacity and not rebuilds
    explain: The table changed its capacity, at a moment when the statement says that it stays.
  - id: wrong_home
    when: >-
      op == 'insert' and size == 0 and not removed and symptom == 'layout' and len(got) == len(wanted)
      and len(places(key)) == 1 and places(key) != places(key, wanted) and not rebuilds
    explain: Even in an empty table the key does not land at its home, hash_fn(key) % capacity.
  - id: view_has_wrong_form
    when: >-
      symptom == 'layout' and not fails('insert 1 12; find 1 12') and (op == 'new' or op == 'insert'
      and size == 0 and not removed and not places(key) and not rebuilds)
    explain: The table works, but its view does not have the form that the statement describes.
