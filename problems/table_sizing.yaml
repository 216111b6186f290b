extends: common/general.yaml
title: Sizing a table
statement: |
  A `scheme` is `"linear"`, `"quadratic"` or `"double"`. Any other is a `ValueError`, and so is a
  load outside `0 < L < 1`. In `table_sizing.py`, write:

  - `expected_probes(scheme, load, found)`. With linear probing a miss costs
    `(1 + 1/(1-L)^2) / 2` probes, and a hit (`found` is true) `(1 + 1/(1-L)) / 2`. With the others
    a miss costs `1/(1-L)`, and a hit `ln(1/(1-L)) / L`. Expect loads from 0.001 to 0.999.
  - `max_load(scheme, miss_probes, hit_probes)`: the largest load that keeps both costs within
    these bounds, each from 1.1 to 100.
  - `table_size(items, load)`: the smallest prime `n` with `items / n <= load`. Expect 1 to
    100,000 items, and loads from 0.1.
  - `is_good_size(n)`, for `n` from 1 to 2,000,000: `n` is prime, and more than 5% (of the power)
    away from every power of 2 and of 10.
  - `mean_probes_to_empty(occupied)`: for a list of booleans, the mean over all home slots of
    the linear probes up to and including the first empty slot. `ValueError` if none is empty.

  | load | linear miss | linear hit | double miss | double hit |
  |---|---|---|---|---|
  | 0.5 | 2.5 | 1.5 | 2 | 1.39 |
  | 0.75 | 8.5 | 2.5 | 4 | 1.85 |
  | 0.9 | 50.5 | 5.5 | 10 | 2.56 |

  `max_load("linear", 13, 10)` is 0.8, and `table_size(1000, 0.8)` is 1259. Four keys in eight
  slots cost 1.5 probes when they alternate, and 2.25 when they form one cluster.

  `1/(1-L)^2` alone is only how fast a linear miss grows: it costs 8.5 at 0.75, not 16. The
  formulas are for large tables, and real quadratic probing measures a little more than its own.

functions: [expected_probes, max_load, table_size, is_good_size, mean_probes_to_empty]

checks:
  - id: probes
    title: expected_probes follows the four formulas
    kind: property
    given:
      scheme: &scheme {one_of: [linear, quadratic, double]}
      load: {float: [0.001, 0.999]}
      found: {one_of: [false, true]}
    run: expected_probes(scheme, load, found)
    expect: |
      miss = 1 / (1 - load)
      [[miss, log(miss) / load], [(1 + miss**2) / 2, (1 + miss) / 2]][scheme == "linear"][found]
    points: 2
    hint: There are four formulas. Check which one belongs to this scheme and outcome.
  - id: largest_load
    title: max_load keeps both costs within bounds
    kind: property
    given: {scheme: *scheme, miss_probes: &bound {float: [1.1, 100]}, hit_probes: *bound}
    also: [{scheme: double, miss_probes: 50, hit_probes: 2}, {scheme: linear, miss_probes: 50, hit_probes: 2}]
    setup: |
      if scheme == "linear":
          by_miss, by_hit = 1 - 1 / sqrt(2 * miss_probes - 1), 1 - 1 / (2 * hit_probes - 1)
      else:
          by_miss, by_hit = 1 - 1 / miss_probes, 1.0
          for _ in range(400):
              by_hit = 1 - exp(-hit_probes * by_hit)
    run: max_load(scheme, miss_probes, hit_probes)
    expect: min(by_miss, by_hit)
    cases: 20
    seconds: 3  # enough to find the load in small steps
    points: 2
    hint: Either bound can be the tighter one. Where a formula will not invert, halve an interval.
  - id: size
    title: table_size is the smallest prime that is large enough
    kind: property
    given: {items: {int: [1, 100000]}, load: {float: [0.1, 0.999]}}
    where: items / load < 150000 and (load in (0.25, 0.5, 0.75) or abs(items / load - round(items / load)) > 1e-6)
    also:
      - {items: 1, load: 0.5}
      - {items: 7, load: 0.95}
      - {items: 12, load: 0.5}
      - {items: 60, load: 0.5}
      - {items: 10, load: 0.75}
    run: table_size(items, load)
    expect: next_prime(ceil(items / load))
    points: 1.5
    hint: A load exactly at the limit is allowed, and a hair above it is not.
  - id: good_size
    title: is_good_size knows primes, and keeps away from powers
    kind: property
    given:
      n:
        one_of: [1, 2, 3, 4, 5, 7, 9, 11, 17, 25, 31, 37, 49, 59, 61, 67, 71, 89, 97, 101, 103, 107,
                 127, 131, 137, 169, 241, 251, 257, 263, 269, 361, 487, 491, 541, 701, 947, 953, 971,
                 1049, 1051, 1069, 1087, 1945, 1949, 2143, 2153, 9497, 9511, 10499, 10501, 62233,
                 62273, 68813, 68819, 94999, 104999, 105019, 262139, 950009, 1100977, 1999993]
    cases: 70
    seconds: 4  # enough to try every divisor
    run: is_good_size(n)
    expect: is_prime(n) and all(20 * abs(n - b**i) > b**i for b in (2, 10) for i in range(23))
    points: 1.5
    hint: The nearest power can lie above n as well as below, and the 5% is of the power.
  - id: mean_probes
    title: mean_probes_to_empty counts probes around the ring
    kind: property
    given: {occupied: {list: {one_of: [false, true]}, size: [1, 14]}}
    where: not all(occupied)
    also: [{occupied: [true, true, true, false, true, true, true, true]}]
    run: mean_probes_to_empty(list(occupied))
    expect: sum((occupied[home:] + occupied).index(False) + 1 for home in range(len(occupied))) / len(occupied)
    points: 1.5
    hint: The probe that finds the empty slot counts, and probing goes on from slot 0.
  - id: worked_examples
    title: The examples in the statement
    kind: examples
    examples:
      - '[expected_probes("linear", load, False) for load in (0.5, 0.75, 0.9)] == [2.5, 8.5, 50.5]'
      - '[expected_probes("linear", load, True) for load in (0.5, 0.75, 0.9)] == [1.5, 2.5, 5.5]'
      - '[expected_probes("double", load, False) for load in (0.5, 0.75, 0.9)] == [2.0, 4.0, 10.0]'
      - '[round(expected_probes("double", load, True), 2) for load in (0.5, 0.75, 0.9)] == [1.39, 1.85, 2.56]'
      - max_load("linear", 13, 10) == 0.8
      - table_size(1000, 0.8) == 1259
      - mean_probes_to_empty([True, False] * 4) == 1.5
      - mean_probes_to_empty([True] * 4 + [False] * 4) == 2.25
    points: 0.5
  - id: refusals
    title: Unknown schemes, impossible loads and full tables are refused
    kind: examples
    examples:
      - |
        expected_probes("cuckoo", 0.5, True) raises ValueError
        expected_probes("", 0.5, False) raises ValueError
      - max_load("cuckoo", 2, 2) raises ValueError
      - expected_probes("linear", 0.0, True) raises ValueError
      - expected_probes("linear", 1.0, False) raises ValueError
      - expected_probes("double", 0.0, False) raises ValueError
      - expected_probes("double", 1.5, False) raises ValueError
      - expected_probes("quadratic", -0.5, True) raises ValueError
      - table_size(10, 1.0) raises ValueError
      - table_size(10, 0.0) raises ValueError
      - mean_probes_to_empty([True]) raises ValueError
      - mean_probes_to_empty([True] * 5) raises ValueError
    builds_on: [probes]
    hint: Both ends of 0 < L < 1 are left out.

mistakes:
  - id: order_of_growth_taken_for_mean
    checks: [probes]
    when: scheme == 'linear' and not found and same(result, 1 / (1 - load) ** 2)
    explain: 1/(1-L)^2 only says how fast the cost of a linear miss grows. The mean is about half of it.
  - id: hit_and_miss_swapped
    checks: [probes]
    always: |
      miss = 1 / (1 - load)
      same(result, [[miss, log(miss) / load], [(1 + miss**2) / 2, (1 + miss) / 2]][scheme == "linear"][not found]) or same(result, expected)
    explain: The formulas for a hit and a miss have changed places.
  - id: one_bound_ignored
    checks: [largest_load]
    when: same(result, max(by_miss, by_hit))
    explain: The load obeys the looser of the two bounds, but has to obey both.
  - id: size_rounded_down
    checks: [size]
    always: result in (next_prime(int(items / load)), expected)
    explain: items / load is rounded down, so the load can end up just above its limit.
  - id: prime_at_the_start_skipped
    checks: [size]
    when: result == next_prime(expected + 1) and expected == ceil(items / load)
    explain: The search starts one too late, and passes over a size that is prime and just large enough.
  - id: prime_square_accepted
    checks: [size, good_size]
    when: attempt('table_size(12, 0.5)') == 25 or attempt('is_good_size(49)') is True and attempt('is_good_size(21)') is False
    explain: The search for a divisor stops just short of the square root, which can be the only one.
  - id: powers_above_ignored
    checks: [good_size]
    always: result == (is_prime(n) and all(20 * (n - b**i) > b**i for b in (2, 10) for i in range(23) if b**i <= n))
    explain: Only powers below n are looked at. Being just under a power is as bad as being just over it.
  - id: empty_slot_not_counted
    checks: [mean_probes]
    acts_like: expected - 1
    explain: The last probe, the one that finds the empty slot, is a probe too.
  - id: no_wrap_around
    checks: [mean_probes]
    when: occupied[-1] and attempt('mean_probes_to_empty([True, True, False, False])') == 1.75
    explain: A cluster at the end of the table goes on at slot 0.
