format: 1
wrong:
  one_factor_too_many: [["in range(balls):  #", "in range(balls + 1):  #"]]
  exponential_approximation: [["(1 - 1 / bins) ** balls", "__import__('math').exp(-balls / bins)"]]
  complement_returned: [["bins * (1 - 1 / bins) ** balls", "bins - bins * (1 - 1 / bins) ** balls"]]
  tie_counts_as_more_likely: [["<= p:", "< p:"]]
  threshold_off_by_one: [["    return balls\n", "    return balls - 1\n"]]
  ignores_rng: [["rng.randrange", "__import__('random').randrange"]]
  bin_never_hit: [["rng.randrange(bins)", "rng.randrange(max(bins - 1, 1))"]]
  ends_at_half_weight: [["rng.randrange(bins)", "round(rng.random() * (bins - 1))"]]
  dependent_throws: [["for _ in range(balls):\n        counts[rng.randrange(bins)]", "start = rng.randrange(bins)\n    for i in range(balls):\n        counts[(start + i) % bins]"]]
  one_ball_lost: [["for _ in range(balls):", "for _ in range(1, balls):"]]
