# The checks that all tables with open addressing share.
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
    title: A full table still searches and updates, and $when_full
    kind: model
    operations: [insert, contains, find]
    aims: [full]
    cases: 4
    points: 0.5
    hint: With no empty slot left, only counting the probes can end a search.
  - id: reuses_deleted_slots
    title: Freed slots are used again, even when no slot is empty
    kind: model
    operations: [insert, contains, find, size, view, remove]
    aims: [full, churn]
    cases: 5
    points: 0.5
    hint: Insert and remove long enough, and every slot is either taken or deleted.
