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
    title: $remove takes an item out
    kind: model
    operations: [insert, contains, remove]
    aims: [apart]
    hint: Removing undoes what adding did.
  - id: counts_down
    title: Removing lowers the right counters, or raises KeyError
    kind: layout
    operations: [insert, contains, remove, view]
    aims: [collisions, hashes, keys, two_objects]
    cases: 8
    points: 1.5
    hint: Find out whether the item is present before you change anything.
  - id: saturates
    title: Counters stick at 15, and stop at 0
    kind: layout
    operations: [insert, contains, remove, view]
    aims: [saturation]
    points: 1.5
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
  - id: denominator_not_bracketed
    checks: [bound]
    acts_like: (e * n * k / j * m) ** j
    explain: Without brackets, dividing by j and then multiplying by m puts m above the line.
