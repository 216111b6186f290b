extends: common/general.yaml
title: A Bloom filter that sizes itself
statement: |
  In `sized_bloom_filter.py`, write `SizedBloomFilter(n, p)`: a Bloom filter for `n` items that
  errs at the rate `p`, with `add(item)` and `item in filter`. Items are any text that UTF-8 can
  encode. You choose the number of bits, the number of hash functions, and the functions.

  - It raises `ValueError` unless `n >= 1` and `0 < p < 1`.
  - What was added is present. An empty filter holds nothing.
  - Its memory does not grow as items are added.

  The rate is measured after `n` items, for `n` of 1,000 or more and `p` from 0.5% to 5%:

  - On random text, and on patterns such as `user1`, `user2` and anagrams, up to `1.25 p` passes,
    and `2 p` fails. Your functions may be fixed, so this is the mean over the choice of items.
  - On random text, filters that each err at `p / 2` or more pass. At `p / 8` they fail: they are
    far larger than they need be.

  For example, 1,000 items at 1% take 9,586 bits and 7 hash functions.

interface:
  filter:
    model: sized
    new: SizedBloomFilter(n, p)
    insert: t.add(key)
    contains: key in t
    keys: str

checks:
  - id: remembers
    title: What was added is present, and an empty filter holds nothing
    kind: model
    operations: [insert, contains]
    aims: [apart, collisions, large]
    cases: 6
    points: 2
    hint: Adding sets an item's k bits, and a query asks whether all of those are set.
  - id: takes_any_item
    title: Any item will do
    kind: model
    operations: [insert, contains]
    aims: [keys]
    cases: 2
    points: 0.5
    hint: An item can be empty, long, or in any alphabet.
  - id: filters_are_independent
    title: Two filters do not affect each other
    kind: model
    operations: [insert, contains]
    aims: [two_objects]
    cases: 3
    points: 0.5
    hint: Everything that a filter remembers belongs on self, and is created in __init__.
  - id: refuses_bad_arguments
    title: The constructor refuses bad arguments, and takes all good ones
    kind: model
    operations: [insert, contains]
    aims: [invalid]
    cases: 0
    points: 1
    hint: Mind the ends of each range. Even the smallest filter needs a bit and a hash function.
  - id: removes
    title: $remove takes an item out, and leaves the others
    kind: model
    operations: [insert, contains, remove]
    aims: [apart, collisions, large]
    cases: 8
    points: 2
    hint: Removing undoes one adding, on the same counters.
  # A constructor takes n and p, or the m and k that are best for them.
  - id: false_positive_rate
    title: The filter errs no more often than it should
    kind: error_rate
    of: filter
    run: &verdicts |
      seed = rng.randrange(2**31)
      t = $new
      for key in keys[:items]:
          $insert
      [bool($contains) for key in keys]
    gives: verdicts
    items: n
    rate: p
    key: $scattered
    settings:
      - {n: 1000, p: 0.02, m: 8143, k: 6}
      - {n: 1000, p: 0.005, m: 11028, k: 8}
      - {n: 1313, p: 0.05, m: 8192, k: 4}
      - {n: 12000, p: 0.02, m: 97709, k: 6}
    seconds: 3
    points: 3
    builds_on: [remembers]
    hint: Check the formulas for m and k, and that the k positions of an item are unrelated.
  - id: rate_on_patterns
    title: It does so on similar items too
    kind: error_rate
    of: filter
    run: *verdicts
    gives: verdicts
    items: n
    rate: p
    key: $numbered
    settings:
      - {n: 1000, p: 0.02, m: 8143, k: 6}
      - {n: 1313, p: 0.05, m: 8192, k: 4, key: $shuffled}
      - {n: 1000, p: 0.01, m: 9586, k: 7, key: $shuffled}
    seconds: 3
    points: 1
    builds_on: [remembers]
    hint: Every character of an item, and its place, must count in every position.
  - id: no_larger_than_needed
    title: The filter is not far larger than it need be
    kind: error_rate
    of: filter
    run: *verdicts
    gives: verdicts
    items: n
    rate: p
    factors: [0.5, 0.125]
    key: $scattered
    settings:
      - {n: 1000, p: 0.05, m: 6236, k: 4}
      - {n: 2000, p: 0.01, m: 19171, k: 7}
    seconds: 3
    points: 1
    builds_on: [remembers]
    hint: A rate far below p is paid for in memory.
  - id: memory_stays
    title: Its memory does not grow with the items
    kind: property
    setup: n, p, m, k, seed = 100, 0.05, 624, 4, 7
    run: |
      def filled(count):
          t = $new
          with suppress(Exception):  # it may refuse to be overfilled
              for key in range(10**6, 10**6 + count):
                  key = $as_key
                  $insert
          return t
      filled(1)
      retained_bytes(lambda: filled(4000)) - retained_bytes(lambda: filled(1000))
    holds: result < 16000
    says: 3,000 more items take no more memory
    instead: they took {result} bytes
    seconds: 5
    points: 1
    builds_on: [remembers]
    hint: The bits are all that a filter keeps.
  - id: is_a_filter
    title: The filter keeps bits, and not items
    kind: structure
    points: 0
    essential: 0.4

mistakes:
  - id: memory_grows
    checks: [memory_stays]
    when: symptom == 'wrong'
    explain: Something is kept for each item, such as the item, its hash or its positions.
