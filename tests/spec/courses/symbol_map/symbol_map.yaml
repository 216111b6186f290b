extends: linear_probing
title: A symbol table for an interpreter
statement: |
  In `symbol_map.py`, write `SymbolMap(hasher, slots)`, a map from strings to any values, `None` too.
  It starts with exactly `slots` slots, at least 1. `hasher(name)` gives any integer, and the name's
  home slot is that modulo the capacity. Use linear probing, and mark removed entries.

  - `m[name] = value` binds the name, or replaces its value.
  - `m[name]` gives the value, and `m.unbind(name)` removes the name and returns its value.
    Both raise `KeyError` if the name is missing.
  - `name in m` and `len(m)` work.
  - `m.capacity()` is the number of slots, and `m.load_factor()` is `len(m) / m.capacity()`.
  - `m.bindings()` is a list of the `(name, value)` pairs, in any order.

  **Growth.** After a new name has gone in, if the load factor is above 0.6, move every binding to
  a table of `2 * capacity + 1` slots. The capacity changes at no other time. Marked slots do not
  count towards the load, so a table may have no slot left that was never used.

  A search follows the probe path only, and ends at the first slot that was never used.
  Do not keep the bindings in a `dict`. You need not check arguments.
interface:
  table:
    new: SymbolMap(hash_fn, capacity)
    insert: t[key] = value
    find: t[key]
    find_raises: KeyError
    remove: t.unbind(key)
    remove_raises: KeyError
    remove_returns: true
    contains: key in t
    size: len(t)
    slot_count: t.capacity()
    load: t.load_factor()
    items: t.bindings()
    view: null
    keys: str
    none_values: true
    growth: {after: load > 0.6, to: 2 * capacity + 1, start: capacity}
    invalid_raises: null
drop: [places_keys, layout_after_removals, refuses_bad_arguments]
