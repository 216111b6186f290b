extends: common/general.yaml
title: Sizing a Bloom filter
statement: |
  A Bloom filter has `m` bits, `n` items, `k` hash functions and a false-positive rate `p`.
  Expect `m` and `n` up to 10**9, `k` up to 30, and valid `p` from 1e-12 to 0.999.
  In `bloom_sizing.py`, write:

  - `optimal_bits(n, p)`: `-n ln p / (ln 2)^2` rounded up, as an `int`. Where that number is
    within a relative 1e-12 of a whole one, either neighbour is right. `ValueError` unless
    `n >= 1` and `0 < p < 1`.
  - `optimal_hashes(m, n)`: `(m/n) ln 2` rounded either way, as an `int`, and at least 1.
    `ValueError` unless both arguments are at least 1.
  - `false_positive_rate(m, n, k)`: `(1 - (1 - 1/m)^(kn))^k`, and not its exponential
    approximation. `ValueError` unless `m >= 1`, `n >= 0` and `k >= 1`.

  1,000 items at 1% need 9,586 bits and 6 or 7 functions. At 8 bits an item, 5 or 6 functions
  give about 2.2%. `false_positive_rate(10, 2, 3)` is 0.10287; the approximation gives 0.09185.

  More functions lower the rate only up to `(m/n) ln 2`. And the formula is no upper bound: it
  is slightly below the true rate.

functions: [optimal_bits, optimal_hashes, false_positive_rate]

checks:
  - id: bits
    title: optimal_bits follows the formula, rounded up
    kind: property
    given: {n: &count {int: [1, 1e9]}, p: {float: [1e-12, 0.999]}}
    also: [{n: 1, p: 0.5}, {n: 1000, p: 0.9}, {n: 7, p: 0.25}, {n: 100, p: 0.75}]
    cases: 60
    setup: exact = -n * log(p) / log(2) ** 2
    run: optimal_bits(n, p)
    holds: isinstance(result, int) and ceil(exact * (1 - 1e-12)) <= result <= ceil(exact * (1 + 1e-12))
    says: it returns the int {ceil(exact)}, which is {round(exact, 3)} rounded up
    points: 2
    hint: ln is the natural logarithm, and it is ln 2 that is squared.
  - id: hashes
    title: optimal_hashes follows the formula, and is at least 1
    kind: property
    given: {m: *count, n: *count}
    also: [{m: 10, n: 1}, {m: 19, n: 10}, {m: 39, n: 10}, {m: 2900, n: 1000}, {m: 100, n: 1}]
    cases: 60
    setup: exact = m / n * log(2)
    run: optimal_hashes(m, n)
    holds: >-
      isinstance(result, int)
      and max(1, floor(exact * (1 - 1e-12))) <= result <= ceil(exact * (1 + 1e-12))
    says: it returns {round(exact, 3)} rounded either way, as an int of at least 1
    points: 2
    hint: What should a filter with fewer bits than items do?
  - id: rate
    title: false_positive_rate follows the exact formula
    kind: property
    given: {m: *count, n: {int: [0, 1e9]}, k: {int: [1, 30]}}
    also:
      - {m: 10, n: 2, k: 3}
      - {m: 2, n: 1, k: 2}
      - {m: 100, n: 150, k: 1}
      - {m: 1000, n: 100, k: 7}
      - {m: 100000, n: 2000, k: 30}
      - {m: 1000000000, n: 100000000, k: 7}
    cases: 60
    run: false_positive_rate(m, n, k)
    expect: float(n > 0) if m == 1 else (0.0 - expm1(k * n * log1p(-1 / m))) ** k
    points: 2.5
    hint: First the chance that one bit is still 0, then the chance that k bits are all 1.
  - id: worked_examples
    title: The examples in the statement
    kind: examples
    examples:
      - optimal_bits(1000, 0.01) == 9586
      - (optimal_hashes(9586, 1000) in (6, 7)) == True
      - (optimal_hashes(8000, 1000) in (5, 6)) == True
      - round(false_positive_rate(8000, 1000, 5), 3) == 0.022
      - round(false_positive_rate(8000, 1000, 6), 3) == 0.022
      - false_positive_rate(10, 2, 3) == 0.10287
    points: 0.5
  - id: bits_refusals
    title: optimal_bits refuses what has no answer
    kind: refusal
    given:
      n: &edges {one_of: [1, 0, -1, 100, -100]}
      p: {one_of: [0.5, 0.0, 1.0, 0, 1, -0.5, 1.5, 2, 50]}
    cases: 50
    run: optimal_bits(n, p)
    unless: n >= 1 and 0 < p < 1
    builds_on: [bits]
    hint: Both ends of 0 < p < 1 are left out.
  - id: hashes_refusals
    title: optimal_hashes refuses what has no answer
    kind: refusal
    given: {m: *edges, n: *edges}
    run: optimal_hashes(m, n)
    unless: m >= 1 and n >= 1
    builds_on: [hashes]
    hint: Either argument alone can be wrong.
  - id: rate_refusals
    title: false_positive_rate refuses what has no answer
    kind: refusal
    given: {m: &few {one_of: [1, 0, -1, 10]}, n: *few, k: *few}
    cases: 64
    run: false_positive_rate(m, n, k)
    unless: m >= 1 and n >= 0 and k >= 1
    builds_on: [rate]
    hint: An empty filter is fine. A filter with no bits or no functions is not.

mistakes:
  - id: returns_float
    checks: [bits, hashes]
    when: isinstance(result, float) and abs(result - max(exact, 1)) <= 1
    explain: A count of bits or functions is a whole number, and has to be an int.
  - id: bits_rounded_down
    checks: [bits]
    always: >-
      result in (floor(exact), max(1, floor(exact)))
    explain: The size is rounded down, which leaves the filter just short of the rate that was asked for.
  - id: bits_rounded_to_nearest
    checks: [bits]
    always: >-
      result in (round(exact), max(1, round(exact)))
    explain: The size is rounded to the nearest whole number, so half the time it is too small.
  - id: factor_ln_2_missing
    checks: [hashes]
    always: abs(result - max(1, m / n)) <= 1
    explain: This is the number of bits for each item. The best k is smaller, by the factor ln 2.
  - id: wrong_logarithm
    checks: [bits, hashes]
    always: >-
      any(abs(result - max(1, exact * c)) <= 1 + 1e-9 * result for c in
      [1 / log(10), 1 / log(2), log(10), log(10) ** 2])
    explain: A logarithm to base 2 or 10 stands where the formula has the natural one.
  - id: square_misplaced
    checks: [bits]
    always: >-
      any(abs(result - exact * c) <= 1 + 1e-9 * result for c in [log(2), log(2) / 2, log(2) ** 2])
    explain: The divisor is not the square of ln 2. Check what the square applies to.
  - id: sign_lost
    checks: [bits]
    always: >-
      result <= 0 and abs(result + exact) <= 1 + 1e-9 * exact
    explain: ln p is negative, and the minus that makes the size positive is missing.
  - id: constant_too_rough
    checks: [bits, hashes]
    always: abs(result - max(exact, 1)) <= 1 + 0.011 * exact
    when: >-
      isinstance(result, int) and result > 1 and attempt('optimal_bits(1, 0.5)') == 2 and
      attempt('optimal_hashes(10, 1) in (6, 7) and optimal_hashes(2950, 1000) in (2, 3)') is True
    explain: ln 2 is typed in with a few digits, and at large sizes the missing ones show.
  - id: zero_hash_functions
    checks: [hashes]
    when: result == 0 and exact < 1
    explain: With few bits for each item the count rounds to 0, and a filter with no functions holds everything.
  - id: ratio_truncated
    always: >-
      abs(result - max(1, m // n * log(2))) <= 1
    checks: [hashes]
    explain: A division is done in whole numbers, which throws away the fraction too early.
  - id: ratio_upside_down
    checks: [hashes]
    always: >-
      abs(result - max(1, n / m * log(2))) <= 1
    explain: It uses items for each bit, where the formula has bits for each item.
  - id: fixed_number_of_hashes
    checks: [hashes]
    when: attempt('optimal_hashes(10, 1) == optimal_hashes(1000, 1) == optimal_hashes(20, 10)') is True
    explain: The number of functions is the same for every filter, but the best one depends on m / n.
  - id: hashes_capped
    checks: [hashes]
    when: 1 < result < exact and result == attempt('optimal_hashes(10**9, 1)')
    explain: The number of functions has an upper limit that the statement does not give.
  - id: ratio_truncated_in_rate
    checks: [rate]
    acts_like: float((1 - (1 - 1 // m) ** (k * n)) ** k)
    explain: 1/m is divided in whole numbers, and so is 0.
  - id: complement_missing
    checks: [rate]
    acts_like: ((1 - 1 / m) ** (k * n)) ** k
    explain: This uses the chance that a bit is still 0. A false positive needs bits that are 1.
  - id: bits_and_items_swapped
    checks: [rate]
    acts_like: (1 - (1 - 1 / n) ** (k * m)) ** k
    explain: m and n have changed places. Here m counts the bits and n the items.
  - id: exponential_approximation
    checks: [rate]
    when: same(result, (1 - exp(-k * n / m)) ** k) and n > 0
    explain: This is the exponential approximation. It is close for large filters, but not for small ones.
  - id: exponent_misses_k
    checks: [rate]
    acts_like: (1 - (1 - 1 / m) ** n) ** k
    explain: Each item sets k bits, so a bit has kn chances of being set, not n.
  - id: outer_power_missing
    checks: [rate]
    acts_like: 1 - (1 - 1 / m) ** (k * n)
    explain: This is the chance that one bit is set. A false positive needs all k of them.
  - id: exponent_not_bracketed
    checks: [rate]
    always: same(result, float((1 - (1 - 1 / m) ** k * n) ** k)) if abs(1 - (1 - 1 / m) ** k * n) < 1e9 else True
    explain: A power binds tighter than a product, so only k is in the exponent and n multiplies the result.
  - id: rate_rounded
    checks: [rate]
    when: any(result == round(expected, digits) for digits in range(1, 16)) and attempt('false_positive_rate(10, 2, 3)') > 0.09
    explain: The rate is rounded to some decimals, which wipes out the small rates that matter most.
  - id: valid_argument_refused
    checks: [bits, hashes, rate, bits_refusals, hashes_refusals, rate_refusals]
    when: error == 'ValueError' and not must_raise
    explain: An argument at the very edge of what is valid is refused, or reaches a logarithm of 0.
  - id: wrong_exception
    checks: [bits_refusals, hashes_refusals, rate_refusals]
    when: must_raise and symptom == 'raised' and error != 'ZeroDivisionError'
    explain: Bad arguments are refused, but not with ValueError.
  - id: bad_arguments_accepted
    checks: [bits_refusals, hashes_refusals, rate_refusals]
    when: must_raise and (symptom == 'accepted' or error in ('ZeroDivisionError', 'TypeError'))
    explain: An argument outside the valid range gets past the tests at the top, and into the formula.
