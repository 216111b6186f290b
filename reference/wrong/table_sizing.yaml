format: 1
wrong:
  order_of_growth_taken_for_mean: [['    if scheme == "linear":', "    if scheme == 'linear' and not found:\n        return 1 / (1 - load) ** 2\n    if scheme == 'linear':"]]
  hit_and_miss_swapped: [["(1 if found else 2)", "(2 if found else 1)"]]
  one_bound_ignored: [["miss <= miss_probes and hit <= hit_probes", "miss <= miss_probes"]]
  size_rounded_down: [["ceil(items / load)", "int(items / load)"]]
  prime_at_the_start_skipped: [["ceil(items / load)", "ceil(items / load) + 1"]]
  prime_square_accepted: [["isqrt(n) + 1", "isqrt(n)"]]
  powers_above_ignored: [["for power in powers)", "for power in powers if power <= n)"]]
  empty_slot_not_counted: [["total / len(occupied)", "total / len(occupied) - 1"]]
  no_wrap_around: [["start = list(occupied).index(False)", "start = len(occupied) - 1"]]
  load_of_zero_accepted: [["0 < load < 1:", "0 <= load < 1:"]]
