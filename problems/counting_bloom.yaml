extends: common/filter.yaml
title: A counting Bloom filter
statement: |
  In `counting_bloom.py`, write:

  - `CountingBloomFilter(m, hash_fns)`, with `add(item)`, `remove(item)`, `item in filter`, and
    `counters()`, which returns the `m` counters. `ValueError` if `m < 1` or there is no function.
    - An item's counters are at `h(item) % m` for each function `h`, which may return any
      integer. The item is present exactly when none of them is 0.
    - Each function moves its counter by one, so two functions that agree move it by two.
    - Counters have 4 bits. One that has reached 15 stays there for good, and none goes below 0.
    - Removing an item that is not present raises `KeyError`, and changes nothing.
  - `overflow_bound(n, k, m, j)`: `(e*n*k / (j*m))^j`, a bound on the chance that one counter
    reaches `j`, with `n` items and `k` functions. Expect `n` and `m` from 1 to 10**6, and `k` and
    `j` from 1 to 20. With the best `k`, which is `(m/n) ln 2`, and `j = 16` it is 1.37e-15.

interface:
  filter:
    model: counting
    new: CountingBloomFilter(capacity, hash_fns)
    remove: t.remove(key)
    remove_raises: KeyError
    view: t.counters()
functions: [overflow_bound]

checks:
  - id: removes
    title: remove takes an item out
    kind: model
    operations: [insert, contains, remove]
    aims: [apart]
    needs: [remembers]
    hint: Removing undoes what adding did.
  - id: counts_down
    title: Removing lowers the right counters, or raises KeyError
    kind: layout
    operations: [insert, contains, remove, view]
    aims: [collisions, hashes, keys, two_objects]
    cases: 8
    points: 1.5
    needs: [removes, sets_positions]
    hint: Find out whether the item is present before you change anything.
  - id: saturates
    title: Counters stick at 15, and stop at 0
    kind: layout
    operations: [insert, contains, remove, view]
    aims: [saturation]
    points: 1.5
    needs: [removes, sets_positions]
    hint: A counter at 15 no longer knows how many items it stands for.
  - id: bound
    title: overflow_bound follows the formula
    kind: property
    given: {n: &size {int: [1, 1e6]}, k: &few {int: [1, 20]}, m: *size, j: *few}
    run: overflow_bound(n, k, m, j)
    expect: (e * n * k / (j * m)) ** j
    points: 0.75
    hint: Follow the formula exactly, also where it gives more than 1.
  - id: worked_example
    title: The example in the statement
    kind: examples
    examples: ["round(overflow_bound(99021, 7, 1000000, 16) * 1e15, 2) == 1.37"]
    points: 0.25

mistakes:
  - id: counter_passes_15
    when: op == 'insert' and symptom == 'layout' and max(wanted) == 15 and (max(got) > 15 or min(got[at] for at in positions) < 2)
    explain: A counter goes on past 15, or wraps round to 0. With four bits it has to stop at 15.
  - id: full_counter_lowered
    when: op == 'remove' and symptom == 'layout' and any(c == 15 > got[at] for at, c in zip(positions, counts))
    explain: >-
      A counter at 15 is lowered. It may stand for more than 15 items, so it would reach 0 while some
      are still there, and the filter would deny having them.
  - id: counter_goes_negative
    when: op == 'remove' and present and symptom == 'layout' and min(got) < 0
    explain: >-
      An item that only looks present can have two functions on a counter of 1. The second step
      must not take it below 0.
  - id: absent_item_removed
    when: op == 'remove' and not present and symptom in ('accepted', 'layout')
    explain: Removing an absent item has to raise KeyError before any counter changes. They belong to other items.
  - id: agreeing_functions_counted_once
    when: symptom == 'layout' and len(set(positions)) < len(positions) and op != 'contains' and not fails('insert 102 102; remove 102; view')
    explain: Two functions that give the same position move that counter by two, not by one.
  - id: counters_are_bits
    when: symptom == 'layout' and look('insert 1 1; view')[1] == 1
    explain: A counter never gets past 1, so removing one item also removes those that share its counters.
  - id: denominator_not_bracketed
    checks: [bound]
    acts_like: (e * n * k / j * m) ** j
    explain: Without brackets, dividing by j and then multiplying by m puts m above the line.
