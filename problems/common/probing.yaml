# The checks and mistakes that all tables with open addressing share.
extends: table.yaml
rules:
  Rules for probing: |
    - `remove` marks the key's slot as deleted, and changes nothing else.
    - A search passes deleted slots. It ends at an empty slot, or after `capacity` probes.
    - A new key takes the first deleted or empty slot on its path. If there is none, `insert`
      raises `OverflowError` and the table stays as it was. A full table can still update.
    - `slots()` returns, for each slot, `None` (empty), `"DELETED"` or `(key, value)`.

interface:
  table:
    view: t.slots()

checks:
  - id: fills_up
    title: A full table still searches and updates, and refuses new keys
    kind: model
    operations: [insert, contains, find]
    aims: [full]
    cases: 4
    points: 0.5
    needs: [handles_collisions]
    hint: With no empty slot left, only counting the probes can end a search.
  - id: reuses_deleted_slots
    title: Freed slots are used again, even when no slot is empty
    kind: model
    operations: [insert, contains, find, size, view, remove]
    aims: [full, churn]
    cases: 5
    points: 0.5
    needs: [layout_after_removals, counts_after_removals, fills_up]
    hint: Insert and remove long enough, and every slot is either taken or deleted.

mistakes:
  - id: slot_zero_taken_for_none
    when: >-
      0 in (slot, free) and symptom != 'cost'
      and fails('insert 11 11; find 11; remove 11; insert 22; view')
      and not fails('insert 12 12; find 12; remove 12; insert 23; view')
    explain: >-
      Slot number 0 is treated as "no slot". A number that can be 0 cannot be tested by asking
      whether it is true.
  - id: no_wrap_around
    when: >-
      (wraps or no_empty) and symptom != 'cost'
      and fails('insert 10 21; find 21 32; view; remove 21') and not fails('insert 1 12; find 12 23; view; remove 12')
      and not fails('insert 10 11; find 10 11')
    explain: A probe that passes the last slot has to go on from slot 0, and this one does not.
  - id: probing_misses_free_slots
    when: >-
      no_empty is None and symptom in ('hang', 'raised') and 'crowded' in traits and not
      is_prime(capacity) and not fails('insert 1 4; find 7', 3) and not fails('insert 1 12 23 34 45
      56; find 67') and fails('insert 1 17 33 49 65; find 81', 16)
    explain: >-
      The probe path reaches only a few slots, and all of them are taken. Quadratic probing is sure
      to reach half of the table only when the capacity is prime.
  - id: resize_brings_back_removed_keys
    when: >-
      op == 'insert' and symptom == 'size' and result > expected and removed and 'crowded' in traits
      and no_empty is None and not fails('insert 1 12; remove 1; insert 12 1 23; size', 53)
    explain: A key that was removed is back after the table grew, because its old entry was moved too.
  - id: search_goes_on_after_match
    when: symptom == 'hang' and present and op != 'insert' and position in (0, None) and 'crowded' in traits
    explain: >-
      The search finds the key and keeps probing. With no empty slot ahead, it then never ends.
  - id: endless_probe
    when: >-
      (symptom == 'hang' or error == 'RecursionError' and size < 200) and not fails('insert 1 12;
      remove 1; find 23') and (no_empty or no_empty is None and 'crowded' in traits and not (removed
      and fails('insert 1; remove 1; insert 12; remove 12; insert 23; remove 23; insert 34; remove
      34; insert 45; remove 45; insert 56; remove 56; insert 67')))
    explain: >-
      The probe loop ends only at an empty slot. When every slot on the path is taken or deleted
      there is none, so the number of probes has to be limited too.
  - id: probe_does_not_advance
    when: symptom == 'hang' and op != 'new' and fails(f'insert 1 12; remove 1; {op} 12 23')
    explain: On one path through the loop, the probe neither moves on nor leaves.
  - id: remove_empties_slot
    when: >-
      op == 'remove' and present and symptom == 'layout' and got[slot] is None
      and wanted[slot] is not None and fails('insert 1 12; remove 1; find 12')
    explain: >-
      remove makes the slot empty. But searches stop at an empty slot, so keys that had probed past
      this one can no longer be found.
  - id: remove_moves_other_keys
    when: >-
      op == 'remove' and present and (symptom == 'cost' or symptom == 'layout' and wanted[slot] ==
      'DELETED') and places(12, look('insert 1 12; remove 1; view')) == [1] and fails('insert 1 12;
      remove 1; view')
    explain: remove closes the gap by moving keys. Here it must only mark the slot as deleted.
  - id: view_hides_deleted_slots
    when: >-
      op == 'remove' and present and symptom == 'layout' and wanted[slot] == 'DELETED'
      and got[:slot] + got[slot + 1:] == wanted[:slot] + wanted[slot + 1:]
      and not fails('insert 1 12; remove 1; find 12 1') and fails('insert 1 12; remove 1; view')
    explain: The table works, but slots() does not show a deleted slot as the string "DELETED".
  - id: search_stops_at_deleted_slot
    when: >-
      present and past_deleted is not False and removed and symptom in ('wrong', 'layout', 'size')
      and (op != 'insert' and symptom == 'wrong' and not result and not fails(f'insert 1 12; {op} 12')
      and (fails(f'insert 1 12; remove 1; {op} 12') or fails(f'insert 1 12 23; remove 12; {op} 23'))
      or op == 'insert' and fails('insert 1 12; remove 1; find 12'))
    explain: >-
      The search gives up at a deleted slot. A key may have probed past that slot while it was still
      taken, so only an empty slot proves that a key is absent.
  - id: insert_takes_deleted_slot_too_early
    when: >-
      op == 'insert' and present and past_deleted is not False and any(other != key for other in
      removed) and (len(places(key)) > 1 or symptom == 'size' and result == expected + 1) and not
      fails('insert 1 12 12; view; size')
    explain: >-
      insert takes the first deleted slot without looking further. The key was already further
      along its path, so now it is there twice. Note the free slot, but finish the search first.
  - id: crashes_on_deleted_slot
    when: >-
      symptom == 'raised' and past_deleted and error in ('TypeError', 'AttributeError', 'ValueError', 'IndexError')
      and seen_by != 'view' and fails(f'insert 1 12; remove 1; {op} 12')
    explain: The mark of a deleted slot is taken apart as if it were a key and a value.
  - id: update_moves_key
    when: >-
      op == 'insert' and present and symptom == 'layout' and len(got) == len(wanted)
      and len(places(key)) == 1 and places(key) != [slot] and past_deleted
    explain: Giving a key a new value also moves it to an earlier slot. It should stay where it is.
  - id: reinserted_key_stays_deleted
    when: >-
      key in removed and (op == 'insert' and (symptom == 'size' or symptom == 'layout' and got ==
      before) or op in ('find', 'contains') and present and not result) and fails('insert 1; remove
      1; insert 1; find 1') and not fails('insert 1; remove 1; insert 12; find 12')
    explain: Inserting a removed key again finds its old entry, but leaves it marked as deleted.
  - id: deleted_slots_never_reused
    when: >-
      no_empty is None and removed and symptom in ('hang', 'raised') and 'crowded' in traits and
      fails('insert 1; remove 1; insert 12; remove 12; insert 23; remove 23; insert 34; remove 34;
      insert 45; remove 45; insert 56; remove 56; insert 67') or op == 'insert' and not present and
      removed and before[free] == 'DELETED' and (error == 'OverflowError' or symptom == 'layout' and
      before[places(key)[0]] is None) and fails('insert 1; remove 1; insert 12; view')
    explain: >-
      A new key passes over deleted slots, so they pile up until there seems to be no room.
  - id: takes_later_deleted_slot
    when: >-
      op == 'insert' and not present and symptom == 'layout' and before[free] == 'DELETED'
      and places(key) != [free] and before[places(key)[0]] == 'DELETED'
    explain: Of several deleted slots on its path, the new key takes a later one and not the first.
  - id: full_despite_deleted_slot
    when: >-
      op == 'insert' and not present and error == 'OverflowError' and room and removed and before[free] == 'DELETED'
    explain: >-
      The table reports that it is full while a deleted slot lies on the key's path. No empty slot
      is not the same as no room.
  - id: full_table_cannot_update
    when: op == 'insert' and present and error == 'OverflowError' and size == capacity
    explain: The table is tested for being full before the key is looked for, but an update needs no room.
  - id: overflow_not_reported
    when: >-
      op == 'insert' and symptom == 'accepted' and (size == capacity or not fails('insert 1 12 23
      34; view'))
    explain: >-
      There is no free slot on the key's path, yet insert returns as if all were well. The key was
      dropped, or took the place of another, or the table grew.
  - id: refused_insert_changes_table
    when: op == 'insert' and room is False and symptom == 'layout'
    explain: The insert is refused, but only after the table has been changed.
  - id: search_misses_displaced_key
    when: >-
      present and position != 0 and 'collision' in traits and not removed and (op != 'insert' and symptom == 'wrong'
      and not result and fails(f'insert 1 12; {op} 12') and not fails(f'insert 1; {op} 1')
      and not fails('insert 1 12; view; size') or op == 'insert' and len(places(key)) > 1
      and fails('insert 1 12 12; view') and not fails('insert 1 1; view'))
    explain: >-
      A key that had to move on from its home is not found. The search has to follow the very path
      that insert took, and not stop at the first key that differs.
  - id: gives_up_too_soon
    when: >-
      not removed and (op == 'insert' and error == 'OverflowError' and room and free is not None
      or op != 'insert' and present and symptom == 'wrong' and not result and (position or no_empty))
      and not fails(f'insert 1 12; {op} 12; view')
    explain: >-
      The probing ends while there are still slots to try. The path has as many probes as the table
      has slots, and the last of them counts too.
  - id: wrong_probe_sequence
    when: >-
      op == 'insert' and not present and symptom == 'layout' and position and not past_deleted and not rebuilds
      and len(got) == len(wanted) and len(places(key)) == 1 and places(key) not in ([free], [home])
    explain: After a collision, the key does not go where the statement's formula for probe i leads.
  - id: remove_marks_wrong_slot
    when: >-
      op == 'remove' and symptom == 'layout' and len(got) == len(wanted)
      and any(a == 'DELETED' != b for a, b in zip(got, wanted))
    explain: remove marks a slot as deleted that did not hold the key.
