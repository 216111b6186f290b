extends: quadratic_probing
title: A hash map with open addressing
statement: statement.md
helpers: [course_helpers.py]
interface:
  table:
    new: HashMap(capacity, hash_fn)
    insert: t.put(key, value)
    find: t.get(key)
    remove: t.remove(key)
    remove_returns: false
    contains: t.contains_key(key)
    size: t.get_size()
    view: null
    clear: t.clear()
    resize: t.resize_table(capacity)
    items: as_list(t.get_keys_and_values())
    iterate: (entry.key for entry in t)
    slot_count: t.get_capacity()
    load: t.table_load()
    empty_slots: t.empty_buckets()
    growth: {before: load >= 0.5, to: next_prime(2 * capacity), start: next_prime(capacity)}
    probe_order: true
    keys: str
    hash: sum_of_letters
    invalid_raises: null
drop: [places_keys, layout_after_removals, refuses_bad_arguments]
checks:
  - id: keeps_the_ban
    title: No built-in list, dict or set is used
    kind: bans
    builtins: [list, dict, set, frozenset, sorted]
    literals: [list, dict, set]
    imports: [collections]
    essential: 0.5
