extends: common/general.yaml
title: A universal family for IP addresses
statement: |
  An address is a tuple of four integers from 0 to 255. In `universal_ip.py`, write:

  - `hash_ip(coefficients, ip, n)`: `(a1*x1 + a2*x2 + a3*x3 + a4*x4) % n`, for the four
    coefficients `a` and the address `x`.
  - `UniversalIPHash(n, rng)`: one member of the family, chosen at random. It raises
    `ValueError` unless `n` is a prime above 255; `n` is at most 10**6. Its attribute
    `coefficients` holds four independent, uniform draws from `0..n-1`, made once. Calling it
    with an address gives `hash_ip` of those coefficients.

  Any two different addresses then collide with probability exactly `1/n`. Some lecture notes
  allow any prime, but with `n = 7` addresses that differ by 7 in one part always collide.

  For example, `hash_ip((87, 23, 125, 4), (128, 32, 168, 80), 257)` is 39.

functions: [hash_ip, UniversalIPHash]

checks:
  - id: dot_product
    title: hash_ip is the dot product modulo n
    kind: property
    given:
      a: {list: {int: [0, 999982]}, size: [4, 4]}
      x: &address {list: {int: [0, 255]}, size: [4, 4]}
      n: {prime: [257, 1e6]}
    setup: coefficients, ip = tuple(c % n for c in a), tuple(x)
    run: hash_ip(coefficients, ip, n)
    expect: sum(c * part for c, part in zip(coefficients, ip)) % n
    points: 1.5
    hint: Each coefficient goes with one part of the address, and the whole sum is reduced.
  - id: worked_example
    title: The example in the statement
    kind: examples
    examples: ["hash_ip((87, 23, 125, 4), (128, 32, 168, 80), 257) == 39"]
    points: 0.5
  - id: member_hashes
    title: A member hashes with its own four coefficients
    kind: property
    given: {n: &prime {prime: [257, 3000]}, state: &state {int: [0, 1e6]}, x: *address}
    also:
      - {n: 65537, state: 1, x: [255, 254, 253, 252]}
      - {n: 999983, state: 2, x: [255, 0, 128, 1]}
    cases: 20
    setup: ip = tuple(x)
    run: |
      h = UniversalIPHash(n, Random(state))
      [list(h.coefficients), h(ip), h(ip), list(h.coefficients)]
    holds: |
      a, first, second, later = result
      value = sum(c * part for c, part in zip(a, ip)) % n
      len(a) == 4 and same([first, second, later], [value, value, a])
    says: four coefficients that stay as they are, and both times their hash_ip of the address
    points: 1
    hint: Choose the coefficients in __init__, keep them, and use them in every call.
  - id: hashes_lookalikes
    title: A member keeps similar addresses apart
    kind: property
    given: {n: *prime, state: *state}
    cases: 1
    setup: addresses = list(product((0, 1, 11, 255), repeat=4))
    run: |
      h = UniversalIPHash(n, Random(state))
      [list(h.coefficients), [h(ip) for ip in addresses]]
    holds: same(result[1], [sum(map(prod, zip(result[0], ip))) % n for ip in addresses])
    says: for each of {len(addresses)} addresses, hash_ip of the coefficients
    points: 0.5
    builds_on: [member_hashes]
    hint: An answer may not depend on which addresses were hashed before.
  - id: members_are_independent
    title: Two members do not affect each other
    kind: property
    given: {n: *prime, other: *prime, state: *state}
    cases: 6
    run: |
      first = UniversalIPHash(n, Random(state))
      before = [list(first.coefficients), first((9, 8, 7, 6))]
      second = UniversalIPHash(other, Random(state + 1))
      [before, [list(first.coefficients), first((9, 8, 7, 6))], list(second.coefficients), second((9, 8, 7, 6))]
    holds: |
      before, after, a, value = result
      same(after, before) and same(value, (9 * a[0] + 8 * a[1] + 7 * a[2] + 6 * a[3]) % other)
    says: making a second member changes nothing in the first, and each uses its own coefficients
    points: 0.5
    builds_on: [member_hashes]
    hint: Everything that a member remembers belongs on self.
  - id: uses_rng
    title: Equal generator states give equal members
    kind: property
    given: {n: *prime, state: *state}
    cases: 6
    run: "[list(UniversalIPHash(n, Random(state)).coefficients) for _ in range(2)]"
    holds: same(result[0], result[1])
    says: the same coefficients twice
    points: 1
    builds_on: [member_hashes]
    hint: Draw from the rng that you are given, not from the random module.
  - id: needs_large_prime
    title: Only a prime above 255 is accepted
    kind: refusal
    given:
      n:
        one_of: [257, 256, 251, 255, 2, 7, 1, 0, -1, -257, 258, 259, 261, 263, 265, 269, 289, 299, 319,
                 323, 341, 361, 509, 529, 561, 841, 961, 997, 1009, 1105, 1369, 1729, 2047, 3277,
                 514, 771, 42799, 49141, 88357, 294409, 873181, 999958,
                 10007, 10201, 10403, 65535, 65537, 66049, 252601, 988027, 994009, 999983, 1000000]
    cases: 60
    run: UniversalIPHash(n, Random(0))
    unless: n > 255 and is_prime(n)
    points: 1.5
    builds_on: [member_hashes]
    hint: Both conditions matter. Try the square of a prime.
  - id: uniform_coefficients
    title: Coefficients are uniform and independent
    kind: uniform
    run: list(UniversalIPHash(n, rng).coefficients)
    n: 257
    length: 4
    end_weight: 0.5
    points: 2
    builds_on: [uses_rng]
    hint: Each of 0..n-1 must be equally likely, whatever the other three draws were.
  - id: uniform_for_large_n
    title: Coefficients cover the range of a large n
    kind: uniform
    run: list(UniversalIPHash(n, rng).coefficients)
    # Two thirds of 2**20, where a remainder of 20 random bits is at its most uneven.
    n: 699053
    length: 4
    points: 0.5
    builds_on: [uses_rng]
    hint: The range of the draws has to follow n.
  - id: collides_one_in_n
    title: Awkward pairs of addresses collide one time in n
    kind: frequency
    run: |
      h = UniversalIPHash(257, rng)
      base = h((0, 1, 2, 255))
      [base == h(ip) for ip in [(1, 0, 2, 255), (0, 1, 255, 2), (0, 1, 2, 0), (255, 2, 1, 0)]]
    events:
      - {name: collisions with two front parts swapped, when: "result[0]", chance: 1/257, detect: [0, 8]}
      - {name: collisions with two back parts swapped, when: "result[1]", chance: 1/257, detect: [0, 8]}
      - {name: collisions with only the last part changed, when: "result[2]", chance: 1/257, detect: [0, 8]}
      - {name: collisions with the address reversed, when: "result[3]", chance: 1/257, detect: [0, 8]}
    points: 1
    builds_on: [uses_rng, uniform_coefficients]
    hint: This follows by itself from four independent, uniform coefficients.

mistakes:
  - id: sum_not_reduced
    checks: [dot_product]
    acts_like: sum(c * part for c, part in zip(coefficients, ip))
    explain: The sum is never brought into the range 0..n-1.
  - id: terms_reduced_separately
    checks: [dot_product]
    when: |
      terms = [c * part for c, part in zip(coefficients, ip)]
      result in (sum(t % n for t in terms), sum(terms[:3]) + terms[3] % n)
    explain: The remainder is taken of single terms, so their sum can still pass n. Mind the brackets.
  - id: part_left_out
    checks: [dot_product]
    when: |
      terms = [c * part for c, part in zip(coefficients, ip)]
      result in (sum(terms[:3]) % n, sum(terms[1:]) % n)
    explain: Only three of the four parts are used, so addresses that differ in the fourth always collide.
  - id: parts_mismatched
    checks: [dot_product]
    when: |
      found = attempt('hash_ip((1, 10, 100, 1000), (1, 2, 3, 4), 99991)')
      other = attempt('hash_ip((1, 2, 3, 4), (1, 10, 100, 200), 99991)')
      orders = [order for order in product((1, 2, 3, 4), repeat=4) if order != (1, 2, 3, 4)]
      any(found == sum(x * 10**i for i, x in enumerate(order)) for order in orders) and other != 1121
    explain: A coefficient is multiplied by a part of the address that is not its own.
  - id: wrong_modulus
    checks: [dot_product]
    always: |
      total = sum(c * part for c, part in zip(coefficients, ip))
      result in [total % modulus % last for modulus in (255, 256, 2**16, 2**32, n - 1, n + 1) for last in (n, 2**40)]
    explain: The sum is reduced modulo something other than n.
  - id: remembers_addresses
    essential: 0.5
    checks: [member_hashes]
    when: |
      probe = 'h = UniversalIPHash(99991, Random(1))\n[h(ip) for ip in {}][-2:]'
      one, other = (attempt(probe.format([(9, 9, 9, 9)] * i + [(1, 2, 3, 4)] * 2)) for i in (0, 1))
      symptom == 'wrong' and not several and one[0] == one[1] != other[0] == other[1] and one == attempt(probe.format([(1, 2, 3, 4)] * 2))
    explain: >-
      Each new address gets a random number, which is then looked up. That needs a table as large as
      the data. A member of the family keeps four numbers.
  - id: wrong_number_of_coefficients
    checks: [member_hashes]
    when: symptom == 'wrong' and not several and len(result[0]) != 4 and attempt('len(UniversalIPHash(257, Random(0)).coefficients)') == len(result[0])
    explain: An address has four parts, and needs a coefficient for each.
  - id: coefficients_not_whole
    checks: [member_hashes, uniform_coefficients, uniform_for_large_n]
    when: >-
      attempt('any(isinstance(c, float) for c in UniversalIPHash(257, Random(0)).coefficients)') is True
    explain: The coefficients are floats. They have to be whole numbers from 0 to n - 1.
  - id: redraws_on_every_call
    checks: [member_hashes]
    when: symptom == 'wrong' and (len(result[0]) == 4 and (result[1] != result[2] or result[0] != result[3]) or attempt('h = UniversalIPHash(99991, Random(1))\nlen({h((1, 2, 3, 4)) for _ in range(5)})') == 5)
    explain: >-
      New coefficients are drawn at each call, so one address gets different hashes. The luck is in
      choosing the function, once. After that it is an ordinary function.
  - id: shared_state
    checks: [member_hashes, members_are_independent]
    when: >-
      several or symptom == 'wrong'
      and (len(result[0]) > 4 and len(result[0]) % 4 == 0 or isinstance(result[1], list) and attempt(
      'h = UniversalIPHash(257, Random(0))\nh((9, 8, 7, 6)) == sum(a * x for a, x in zip(h.coefficients, (9, 8, 7, 6))) % 257') is True)
    explain: >-
      Members share their coefficients, n or a cache. What is made in the class body or in a default
      argument exists only once.
  - id: not_a_dot_product
    essential: 0.5
    checks: [member_hashes]
    when: >-
      symptom == 'wrong' and result[1] == result[2] and result[0] == result[3] and
      attempt('h = UniversalIPHash(9973, Random(1))\nlen({(h((x + 1, 1, 1, 1)) - h((x, 1, 1, 1))) % 9973 for x in range(40)})') in range(36, 41)
      and attempt('[hash_ip((5, 6, 7, 8), (x, 2, 3, 4), 9973) for x in (1, 2)]') == [70, 75]
    explain: A member's values have nothing to do with its coefficients. It has to give hash_ip of them.
  - id: call_differs_from_hash_ip
    checks: [member_hashes]
    when: >-
      symptom == 'wrong' and result[1] == result[2] and result[0] == result[3] and len(result[0]) == 4
      and result[1] != attempt(f'hash_ip({tuple(result[0])}, {ip}, {n})')
    explain: Calling a member does not give hash_ip of its own coefficients, the address and n.
  - id: ignores_rng
    checks: [uses_rng]
    when: symptom == 'wrong'
    explain: The draws come from somewhere other than the rng argument, so they cannot be repeated.
  - id: wrong_exception
    checks: [needs_large_prime]
    when: must_raise and symptom == 'raised' and attempt('UniversalIPHash(256, Random(0))') != 'ValueError'
    explain: A bad n is refused, but not with ValueError.
  - id: small_prime_accepted
    checks: [needs_large_prime]
    when: symptom == 'accepted' and n <= 255
    explain: >-
      An n up to 255 is accepted. Then two parts can differ by exactly n, and no choice of
      coefficients tells those addresses apart.
  - id: prime_square_accepted
    checks: [needs_large_prime]
    when: symptom == 'accepted' and n > 255 and min(d for d in range(2, n) if n % d == 0) >= isqrt(n)
    explain: The search for a divisor stops just short of the square root, which can be the only one.
  - id: composite_accepted
    checks: [needs_large_prime]
    when: symptom == 'accepted' and n > 255
    explain: >-
      An n that is not prime is accepted. The proof divides by a difference modulo n, and that always
      works only for a prime.
  - id: n_not_checked
    checks: [needs_large_prime]
    when: must_raise and attempt('[UniversalIPHash(n, Random(0)) for n in (251, 256)] and 1') == 1
    explain: Nothing refuses a bad n. The family is universal only for a prime above 255.
  - id: prime_refused
    checks: [member_hashes, members_are_independent, needs_large_prime]
    when: >-
      error == 'ValueError' and not must_raise and attempt(f'UniversalIPHash({n}, Random(0))') ==
      'ValueError'
    explain: A prime above 255 is refused. Look at the bounds of the tests.
  - id: range_includes_n
    checks: [uniform_coefficients]
    when: >-
      event == 'range' and max(result) == n and min(result) >= 0
    explain: A coefficient can be n itself. Some of the generator's methods include the upper end.
  - id: no_random_choice
    essential: 0.5
    checks: [uniform_coefficients, uniform_for_large_n]
    when: results and len(set(map(tuple, results))) <= min(8, len(results) // 3)
    explain: >-
      Every generator state gives the same function, or one of a few. Against a known function there
      are always addresses that collide.
  - id: one_draw_repeated
    checks: [uniform_coefficients]
    when: results and any(all(draw[i] == draw[j] for draw in results) for i, j in combinations(range(4), 2))
    explain: One draw is used for several coefficients, so swapping those parts of an address always collides.
  - id: draws_without_replacement
    checks: [uniform_coefficients]
    when: results and len(results) > 2000 and all(len(set(draw)) == 4 for draw in results) and len(counts) == n and event == 'equal'
    explain: The four coefficients are never equal, so each depends on the others. Independent draws sometimes repeat.
  - id: range_too_small
    checks: [uniform_coefficients, uniform_for_large_n]
    when: >-
      attempt('max(max(UniversalIPHash(699053, Random(s)).coefficients) for s in range(8))') < 270000
      and (n > 257 or counts and counts[n - 1] == 0)
    explain: The coefficients come from a fixed range that does not grow with n.
  - id: zero_never_drawn
    checks: [uniform_coefficients]
    when: counts and counts[1] and counts[n - 1] and any(all(draw[i] for draw in results) for i in range(4)) and event in ('lowest', 'missing')
    explain: A coefficient is never 0. Leaving it out looks harmless, but the proof counts on all n values.
  - id: top_never_drawn
    checks: [uniform_coefficients]
    when: counts and counts[n - 1] == 0 and len(counts) == n - 1
    explain: A coefficient is never n - 1. Some of the generator's methods already leave out the upper end.
  - id: ends_at_half_weight
    checks: [uniform_coefficients]
    when: event in ('lowest', 'highest') and 0.2 < share(0, n - 1) < 0.72 and share(0) < 0.8 and share(1, 2, n - 3, n - 2) > 0.85
    explain: >-
      0 and n - 1 come up half as often as the rest. Rounding a float gives each end only half an interval.
  - id: modulo_bias
    checks: [uniform_coefficients, uniform_for_large_n]
    when: >-
      event in ('lowest', 'highest') and len(counts) == n and share(0) > 0.75 and (share(n - 2, n -
      1) < 0.85 and share(1, 2, 3) > 0.85 or share(0) > 1.6) or n > 257 and event == 'half' and
      max(counts) > 0.9 * n
    explain: >-
      A draw from a larger range is reduced modulo n. That range is not a multiple of n, so the low
      values get one chance more than the high ones.
  - id: dependent_draws
    checks: [uniform_coefficients]
    when: >-
      counts and len(counts) == n and 0.8 < share(*range(64)) < 1.2 and (event in ('equal', 'order', 'repeat',
      'linear') or all(draw == sorted(draw) for draw in results))
    explain: Each value is as likely as any other, but knowing some coefficients tells something about the rest.
