format: 1
wrong:
  value_out_of_range: [["% PRIME % m", "% PRIME"]]
  redraws_on_every_call: [["(a * key", "(randrange(PRIME) * key"]]
  shared_state: [["    a, b =", "    global a, b\n    a, b ="]]
  not_random: [["randrange(1, PRIME), randrange(PRIME)", "31, 7"]]
  not_random__constant: [["(a * key + b) % PRIME % m", "0"]]
  too_few_members: [["randrange(1, PRIME), randrange(PRIME)", "1000 * randrange(1, 5), 7"]]
  pair_always_collides: [["% PRIME % m", "% m"]]
  small_multipliers: [["randrange(1, PRIME)", "randrange(1, m)"]]
