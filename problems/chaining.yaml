extends: common/table.yaml
title: Separate chaining
statement: |
  In `chaining.py`, write `ChainingTable(capacity, hash_fn)`: a hash table with `insert`,
  `find`, `remove` and `len`, in which each bucket holds a chain of the keys whose home it is.

  - A new key goes to the **front** of its chain. Nothing else changes the order.
  - The capacity is fixed. There may be more keys than buckets.
  - `buckets()` returns, for each bucket, its `(key, value)` pairs, front first.

  With capacity 7 and `hash_fn(k) = k`, inserting 6, 23, 34, 28, 29, 7, 33, 30 gives the keys

      [7, 28] [29] [30, 23] [] [] [33] [34, 6]

  With capacity 8 and `hash_fn(k) = k // 11`, the keys 3, 22, 33, 73, 85 go to buckets
  0, 2, 3, 6, 7, and 35 then collides with 33.

interface:
  table:
    model: chaining
    new: ChainingTable(capacity, hash_fn)
    view: t.buckets()

checks:
  - id: places_keys
    worked:
      - capacity: 7
        steps: insert 6 23 34 28 29 7 33 30
        layout: "[7 28] [29] [30 23] [] [] [33] [34 6]"
      - capacity: 8
        hashes: [key // 11]
        steps: insert 3 22 33 73 85 35
        layout: "[3] [] [22] [35 33] [] [] [73] [85]"
  - id: takes_any_load
    title: There may be more keys than buckets
    kind: model
    operations: [insert, contains, find]
    aims: [full]
    cases: 3
    points: 0.5
    needs: [handles_collisions]
    hint: A chain is never full.
  - id: survives_churn
    title: Endless inserts and removals keep working
    kind: model
    operations: [insert, contains, find, size, remove]
    aims: [full, churn]
    cases: 3
    points: 0.5
    needs: [removes_among_collisions, counts_after_removals]
    hint: Remove the first, the last and the only key of a chain.

mistakes:
  - id: buckets_share_one_list
    when: >-
      op == 'insert' and len(places(key)) == capacity > 1 and not present
      or symptom == 'cost' and len(look('insert 1; view')[2]) == 1
    explain: >-
      Every bucket is the same list. Multiplying a list repeats references to what is in it, and
      makes no copies.
  - id: appends_at_back
    when: >-
      op == 'insert' and not present and symptom == 'layout' and chain > 0 and not rebuilds
      and got[home][-1][0] == key and len(got[home]) == chain + 1 and len(got) == len(wanted)
    explain: The new key is at the back of its chain, as buckets() shows it. It belongs at the front.
  - id: update_moves_key
    when: >-
      op == 'insert' and present and symptom == 'layout' and len(got[home]) == chain
      and all(pair in got[home] for pair in wanted[home]) and got[home] != wanted[home]
    explain: Giving a key a new value also moves it in its chain. It should stay where it is.
  - id: search_skips_last_node
    when: >-
      present and position == chain - 1 and (op == 'insert' and len(places(key)) > 1
      and not fails('insert 1 12 12; view') and not fails('insert 1 12 23 12; view')
      or op != 'insert' and symptom == 'wrong' and not result
      and not fails(f'insert 1 12; {op} 12') and not fails(f'insert 1 12 23; {op} 12'))
    explain: >-
      The walk along the chain ends one node early, so the last key is never compared.
  - id: search_sees_only_front
    when: >-
      present and position > 0 and (op == 'insert' and len(places(key)) > 1
      and not fails('insert 1 12 12; view') and fails('insert 1 12 23 12; view')
      or op != 'insert' and symptom == 'wrong' and not result
      and not fails(f'insert 1 12; {op} 12') and fails(f'insert 1 12 23; {op} 12'))
    explain: >-
      The search gives up after the first key of the chain. It can say "not here" only once it has
      seen them all.
  - id: search_skips_front
    when: >-
      present and position == 0 and op != 'insert' and symptom == 'wrong' and not result
      and fails(f'insert 1 12; {op} 12') and not fails(f'insert 1 12; {op} 1')
    explain: The first node of a chain is passed over. It has no node before it, and needs care.
  - id: remove_loses_other_keys
    when: >-
      op == 'remove' and symptom == 'layout' and len(got) == len(wanted)
      and any(other not in keys_in(got) for other in keys_in(wanted))
    explain: >-
      Removing a key takes others of its chain along, or in its place. What was before it has to
      be joined to what was after it.
  - id: chain_reordered
    when: >-
      op in ('remove', 'find') and symptom == 'layout' and len(got[home]) == len(wanted[home])
      and all(pair in got[home] for pair in wanted[home]) and got[home] != wanted[home]
    explain: The right keys are in the chain, but this operation changed their order.
  - id: walk_does_not_advance
    when: symptom == 'hang' and op != 'new'
    explain: On one path through the loop, the walk neither moves to the next node nor leaves.
  - id: refuses_high_load
    when: op == 'insert' and symptom == 'raised' and size >= capacity and not fails('insert 1 12 23; find 1')
    explain: The table refuses a key once it has as many keys as buckets, but chains are never full.
