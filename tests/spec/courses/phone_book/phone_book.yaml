extends: linear_probing
title: The office phone book
statement: |
  In `phone_book.py`, write `PhoneBook(size)`, which maps extension numbers (any `int`) to entries
  (any value but `None`). It has exactly `size` slots, at least 1, and never grows. A number's home
  slot is `number % size`. Resolve collisions by linear probing, wrapping round at the end.

  - `store(number, entry)` adds the number, or replaces its entry, and returns the index of its slot.
    If the number is new and every slot holds a number, it changes nothing and returns `-1`.
  - `lookup(number)` returns the entry, or `None`.
  - `erase(number)` returns `True` if it removed the number, and `False` if it was not there.
    Mark the slot, so that other numbers are still found and `store` can use it again.
  - `occupied()` returns how many numbers are stored.

  A search follows the probe path only, and ends at the first slot that was never used.
  Use lists for the slots, not a `dict`. You need not check arguments.
interface:
  table:
    new: PhoneBook(capacity)
    insert: t.store(key, value)
    find: t.lookup(key)
    remove: t.erase(key)
    remove_returns: false
    contains: null
    size: t.occupied()
    view: null
    keys: int
    none_values: false
    full_returns: -1
    invalid_raises: null
drop: [places_keys, layout_after_removals, stays_near_home, refuses_bad_arguments, is_a_hash_table]
