format: 1
wrong:
  length_not_checked: [["len(key) != len", "len(key) < len"]]
  small_prime_accepted: [["n <= 255 or", "n < 2 or"]]
  composite_accepted__twice_a_prime: [["range(2, isqrt(n) + 1)", "range(3, isqrt(n) + 1)"]]
  composite_accepted: [["isqrt(n) + 1", "isqrt(n)"]]
  ignores_rng: [["rng.randrange(n)", "__import__('random').randrange(n)"]]
  zero_never_drawn: [["rng.randrange(n)", "rng.randrange(1, n)"]]
  range_too_small: [["rng.randrange(n)", "rng.randrange(256)"]]
  bytes_summed_first: [["a * key[i]", "a * sum(key)"]]
  demands_exactly_one_in_n: [["collisions * n > len", "collisions * n != len"]]
  tie_refused: [["collisions * n > len", "collisions * n >= len"]]
  only_neighbours_compared: [["combinations(universe, 2):", "zip(universe, universe[1:]):"]]
  key_compared_with_itself: [["combinations(universe, 2):", "[(x, y) for x in universe for y in universe]:"]]
  averages_over_pairs:
    - ["    for x, y in combinations(universe, 2):\n        collisions = sum(h(x) == h(y) for h in family)\n        if collisions * n > len(family):  # whole numbers, so that a tie is exact\n            return False\n    return True", "    pairs = list(combinations(universe, 2))\n    return sum(h(x) == h(y) for h in family for x, y in pairs) * n <= len(family) * len(pairs)"]
  collisions_not_counted: [["if collisions * n > len(family):", "if all(len(set(map(h, universe))) == 1 for h in family):"]]
