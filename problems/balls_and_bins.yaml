extends: common/general.yaml
title: Balls and bins
statement: |
  Ideal hashing throws balls into bins, independently and uniformly. Expect 0 to 3,000 balls and
  1 to 100,000 bins. In `balls_and_bins.py`, write:

  - `all_distinct_probability(balls, bins)`: the product of `1 - i/bins` for `i` below `balls`, and
    0 with more balls than bins. 23 in 365 gives 0.4927.
  - `birthday_threshold(bins, p)`: the fewest balls for which a collision is more likely than
    `p`, where `0 < p < 1` (expect 0.001 to 0.999). 365 and 0.5 give 23.
  - `expected_empty_bins(balls, bins)`: `bins * (1 - 1/bins)^balls`. At half a ball for each bin,
    39% of the bins are taken. That is also the false-positive rate of a Bloom filter with one
    hash function.
  - `throw(balls, bins, rng)`: the list of counts in each bin, after independent, uniform throws.

functions: [all_distinct_probability, birthday_threshold, expected_empty_bins, throw]

checks:
  - id: all_distinct
    title: all_distinct_probability is the exact product
    kind: property
    # Small enough for factorials and fractions, since the statement sets no cost.
    given: &sizes {balls: {int: [0, 600]}, bins: &bins {int: [1, 5000]}}
    also: [{balls: 5, bins: 5}, {balls: 6, bins: 5}, {balls: 2, bins: 365}, {balls: 400, bins: 5000}]
    run: all_distinct_probability(balls, bins)
    expect: float(prod(1 - i / bins for i in range(min(balls, bins + 1))))
    seconds: 5
    points: 2
    hint: The first ball always finds an empty bin.
  - id: threshold
    title: birthday_threshold is the first count that passes p
    kind: property
    given: {bins: *bins, p: {float: [0.001, 0.999]}}
    where: |
      distinct = 1.0
      all(abs(1 - (distinct := distinct * (1 - i / bins)) - p) > 1e-9 for i in range(min(bins, 1300)))
    also: [{bins: 2, p: 0.5}, {bins: 4, p: 0.25}, {bins: 1, p: 0.5}]
    setup: |
      fewest, distinct = 1, 1.0
      while 1 - distinct <= p:
          fewest, distinct = fewest + 1, distinct * (1 - fewest / bins)
    run: birthday_threshold(bins, p)
    expect: fewest
    seconds: 5
    points: 2
    hint: More likely than p means strictly more.
  - id: empty_bins
    title: expected_empty_bins follows the exact formula
    kind: property
    given: *sizes
    also: [{balls: 3, bins: 4}]
    run: expected_empty_bins(balls, bins)
    expect: bins * (1 - 1 / bins) ** balls
    points: 1.5
    hint: Start with the chance that one bin is missed by one ball.
  - id: worked_examples
    title: The examples in the statement
    kind: examples
    examples:
      - all_distinct_probability(23, 365) == 0.4927
      - birthday_threshold(365, 0.5) == 23
      - round(1 - expected_empty_bins(1000, 2000) / 2000, 2) == 0.39
    points: 0.5
  - id: counts_balls
    title: throw accounts for every ball
    kind: property
    given: {balls: {int: [0, 300]}, bins: {int: [1, 40]}, state: {int: [0, 1e6]}}
    cases: 25
    run: list(throw(balls, bins, Random(state)))
    holds: are_ints(result, bins, balls + 1) and sum(result) == balls
    says: "{bins} counts that add up to {balls}"
    hint: Each ball lands in exactly one bin.
  - id: uses_rng
    title: Equal generator states give equal throws
    kind: property
    # Enough balls that two unrelated throws never agree by luck.
    run: "[list(throw(500, 12, Random(1))) for _ in range(2)]"
    holds: same(result[1], result[0])
    says: the same counts twice
    points: 0.5
    builds_on: [counts_balls]
    hint: Draw from the rng that you are given, not from the random module.
  - id: throws_uniformly
    title: One ball is equally likely to land in any bin
    kind: uniform
    run: "[list(throw(1, n, rng)).index(1)]"
    n: 13
    length: 1
    end_weight: 0.5
    points: 1.5
    builds_on: [uses_rng]
    hint: The first and the last bin are as likely as any other.
  - id: throws_independently
    title: Balls land independently of each other
    kind: frequency
    run: "[list(throw(2, 4, rng)), list(throw(12, 6, rng))]"
    events:
      - {name: cases of two balls in one of four bins, when: "2 in result[0]", chance: 1/4, detect: [0.7, 1.3]}
      - {name: cases of an empty first bin, when: "result[1][0] == 0", chance: (5/6)**12, detect: [0.6, 1.5]}
      - {name: cases of an empty last bin, when: "result[1][5] == 0", chance: (5/6)**12, detect: [0.6, 1.5]}
    builds_on: [throws_uniformly]
    hint: Where one ball went says nothing about the next. Each needs a draw of its own.

mistakes:
  - id: one_factor_too_many
    checks: [all_distinct]
    acts_like: float(prod(1 - i / bins for i in range(min(balls, bins) + 1)))
    explain: The product has one factor too many. The first ball has no other ball to avoid.
  - id: exponential_approximation
    essential: 0.8
    checks: [all_distinct, empty_bins]
    when: any(same(result, x) for x in (exp(-balls * (balls - 1) / 2 / bins), exp(-balls**2 / 2 / bins), bins * exp(-balls / bins)))
    explain: This is the exponential approximation. It is close for many bins, but not for few.
  - id: complement_returned
    checks: [all_distinct, empty_bins]
    when: same(result, 1 - expected) or same(result, bins - expected)
    explain: This is the opposite of what is asked for, such as taken bins in place of empty ones.
  - id: tie_counts_as_more_likely
    checks: [threshold]
    when: result == expected - 1 and (bins, p) in ((2, 0.5), (4, 0.25))
    explain: A collision that is exactly as likely as p is not yet more likely than p.
  - id: threshold_off_by_one
    checks: [threshold]
    always: abs(result - expected) == 1
    explain: The count of balls and the probability are one step apart when the loop ends.
  - id: ignores_rng
    checks: [uses_rng]
    when: >-
      symptom == 'wrong'
    explain: The draws come from somewhere other than the rng argument, so they cannot be repeated.
  - id: bin_never_hit
    checks: [throws_uniformly]
    when: counts and len(counts) == n - 1 and not (counts[0] and counts[n - 1])
    explain: The first or the last bin never gets a ball. The range of the draw is off by one.
  - id: ends_at_half_weight
    checks: [throws_uniformly]
    when: counts and 0.2 < share(0, n - 1) < 0.75 and len(counts) == n
    explain: The end bins get half as many balls. Rounding a float gives each end only half an interval.
  - id: dependent_throws
    essential: 0.75
    checks: [throws_independently]
    when: event != 'crash'
    explain: Each bin is as likely as any other, but the balls avoid or follow one another.
