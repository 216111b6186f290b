extends: common/general.yaml
title: Universal families in general
statement: |
  In `universal_family.py`, write:

  - `UniversalHash(n, length, rng)`: one member of the dot-product family for `bytes` keys of
    that length (1 to 64). It raises `ValueError` unless `n` is a prime above 255; `n` is at most
    10**6. Its attribute `coefficients` holds `length` independent, uniform draws from `0..n-1`,
    made once. Calling it with a key gives `(a1*x1 + a2*x2 + ...) % n` over the key's bytes. A key
    of another length is a `ValueError`. The family has `n^length` members.
  - `is_universal(family, universe, n)`: for a list of functions into `0..n-1`, whether every
    two keys of the list `universe`, which has no repeats, collide under at most `1/n` of them.

  All the functions from a universe to `0..n-1` together are universal. The `n` constant ones
  are not. Universal means *at most* `1/n`; the dot-product family just happens to be exact.

functions: [UniversalHash, is_universal]

checks:
  - id: member_hashes
    title: A member hashes with its own coefficients
    kind: property
    given:
      n: &prime {prime: [257, 3000]}
      state: &state {int: [0, 1e6]}
      data: {list: {int: [0, 255]}, size: [1, 64]}
    also: [{n: 999983, state: 2, data: [255, 0, 128, 1, 77]}]
    cases: 20
    setup: key = bytes(data)
    run: |
      h = UniversalHash(n, len(key), Random(state))
      [list(h.coefficients), h(key), h(key), list(h.coefficients)]
    holds: |
      a, first, second, later = result
      value = sum(c * byte for c, byte in zip(a, key)) % n
      len(a) == len(key) and same([first, second, later], [value, value, a])
    says: one coefficient for each byte, all staying as they are, and both times their dot product with the key modulo n
    points: 2
    hint: Choose the coefficients in __init__, keep them, and use them in every call.
  - id: uses_rng
    title: Equal states give equal members, whatever other members exist
    kind: property
    given: {n: *prime, state: *state}
    cases: 6
    run: |
      first = UniversalHash(n, 5, Random(state))
      UniversalHash(263, 3, Random(state + 1))
      before = [list(first.coefficients), first(b"hello")]
      second = UniversalHash(n, 5, Random(state))
      [before, [list(second.coefficients), second(b"hello")]]
    holds: same(result[0], result[1])
    says: the same coefficients and hash twice
    builds_on: [member_hashes]
    hint: Draw from the rng that you are given, and keep everything on self.
  - id: needs_large_prime
    title: Only a prime above 255 is accepted
    kind: refusal
    given: {n: {one_of: [257, 256, 251, 2, 1, 0, -257, 259, 263, 289, 341, 514, 561, 771, 961, 2047, 10201, 65537, 994009]}}
    run: UniversalHash(n, 3, Random(0))
    unless: n > 255 and is_prime(n)
    builds_on: [member_hashes]
    hint: Both conditions matter. Try the square of a prime.
  - id: needs_right_length
    title: A key of another length is refused
    kind: refusal
    given: {length: {int: [1, 4]}, size: {int: [0, 5]}}
    run: UniversalHash(257, length, Random(0))(b"x" * size)
    unless: size == length
    builds_on: [member_hashes]
    hint: zip stops quietly at the shorter of two sequences.
  - id: uniform_coefficients
    title: Coefficients are uniform and independent
    kind: uniform
    run: list(UniversalHash(n, 5, rng).coefficients)
    n: 257
    length: 5
    end_weight: 0.5
    points: 1.5
    builds_on: [uses_rng]
    hint: Each of 0..n-1 must be equally likely, whatever the other draws were.
  - id: uniform_for_large_n
    title: Coefficients cover the range of a large n
    kind: uniform
    run: list(UniversalHash(n, 6, rng).coefficients)
    n: 699053
    length: 6
    points: 0.5
    builds_on: [uses_rng]
    hint: The range of the draws has to follow n.
  - id: decides_universality
    title: is_universal judges every pair of keys
    kind: property
    given:
      n: {int: [2, 4]}
      keys: {int: [1, 4]}
      rows: {list: {list: {int: [0, 3]}, size: [4, 4]}, size: [1, 6]}
    also:
      - {n: 2, keys: 2, rows: [[0, 0, 0, 0], [0, 1, 0, 0]]}
      - {n: 2, keys: 2, rows: [[0, 1, 0, 0]]}
      - {n: 2, keys: 3, rows: [[0, 1, 0, 0], [1, 0, 1, 0]]}
      - {n: 3, keys: 3, rows: [[0, 1, 2, 0], [0, 1, 1, 0]]}
      - {n: 3, keys: 3, rows: [[0, 0, 1, 0], [0, 1, 0, 0], [1, 0, 0, 0]]}
    cases: 80
    setup: |
      tables = [[x % n for x in row[:keys]] for row in rows]
      collisions = {(x, y): sum(t[x] == t[y] for t in tables) for x, y in combinations(range(keys), 2)}
    run: is_universal([table.__getitem__ for table in tables], list(range(keys)), n)
    expect: all(hits * n <= len(tables) for hits in collisions.values())
    points: 2.5
    hint: One bad pair is enough to fail, and exactly 1/n is still fine.
  - id: worked_examples
    title: All functions are universal, and the constant ones are not
    kind: examples
    examples:
      - |
        everything = [{"a": i % 3, "b": i // 3 % 3, "c": i // 9}.get for i in range(27)]
        is_universal(everything, ["a", "b", "c"], 3) == True
      - "is_universal([lambda key, i=i: i for i in range(3)], ['a', 'b', 'c'], 3) == False"
    points: 0.5

mistakes:
  - id: length_not_checked
    checks: [needs_right_length]
    when: must_raise and (symptom == 'accepted' or error == 'IndexError')
    explain: A key of another length is hashed anyway, so its extra or missing bytes make no difference.
  - id: small_prime_accepted
    checks: [needs_large_prime]
    when: symptom == 'accepted' and n <= 255
    explain: With n up to 255 two bytes can differ by exactly n, and no coefficient tells them apart.
  - id: composite_accepted
    checks: [needs_large_prime]
    when: symptom == 'accepted' and n > 255
    explain: An n that is not prime is accepted, but the proof has to divide modulo n.
  - id: ignores_rng
    checks: [uses_rng]
    when: attempt('len({tuple(UniversalHash(9973, 4, Random(1)).coefficients) for _ in range(2)})') == 2
    explain: The draws come from somewhere other than the rng argument, so they cannot be repeated.
  - id: zero_never_drawn
    checks: [uniform_coefficients]
    when: counts and counts[0] == 0 and len(counts) == n - 1
    explain: A coefficient is never 0. Leaving it out looks harmless, but the proof counts on all n values.
  - id: range_too_small
    checks: [uniform_coefficients, uniform_for_large_n]
    when: attempt('max(UniversalHash(699053, 40, Random(0)).coefficients)') < 270000
    explain: The coefficients come from a fixed range that does not grow with n.
  - id: demands_exactly_one_in_n
    checks: [decides_universality]
    acts_like: all(hits * n == len(tables) for hits in collisions.values())
    explain: Universal means at most 1/n. Colliding less often is fine.
  - id: tie_refused
    checks: [decides_universality]
    acts_like: all(hits * n < len(tables) for hits in collisions.values())
    explain: Colliding under exactly 1/n of the functions is still universal.
  - id: averages_over_pairs
    checks: [decides_universality]
    acts_like: sum(collisions.values()) * n <= len(tables) * len(collisions)
    explain: The bound has to hold for each pair. An adversary will pick the worst one, not an average one.
  - id: only_neighbours_compared
    checks: [decides_universality]
    acts_like: all(hits * n <= len(tables) for (x, y), hits in collisions.items() if y == x + 1)
    explain: Only keys that are next to each other in the list are compared, but every two count.
  - id: key_compared_with_itself
    checks: [decides_universality]
    acts_like: "False"
    explain: No family passes. A key always collides with itself, so only different keys may be compared.
  - id: collisions_not_counted
    essential: 0.5
    checks: [decides_universality]
    when: >-
      attempt('is_universal([[0, 0, 1].__getitem__, [1, 1, 0].__getitem__], [0, 1, 2], 2)') is True
      and attempt('is_universal([[0, 1, 1].__getitem__, [1, 0, 0].__getitem__], [0, 1, 2], 2)') is True
    explain: Even a family in which two keys always collide is called universal. Each pair's collisions have to be counted.
