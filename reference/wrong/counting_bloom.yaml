format: 1
wrong:
  counter_passes_15: [["if self._counters[position] < FULL:", "if True:"]]
  full_counter_lowered: [["0 < self._counters[position] < FULL", "0 < self._counters[position]"]]
  counter_goes_negative: [["0 < self._counters[position] < FULL", "self._counters[position] < FULL"]]
  absent_item_removed: [["raise KeyError(item)", pass]]
  agreeing_functions_counted_once: [["[h(item) % len(self._counters) for h in self._hash_fns]", "{h(item) % len(self._counters) for h in self._hash_fns}"]]
  counters_are_bits: [["self._counters[position] += 1", "self._counters[position] = 1"]]
  any_position_is_enough: [["return all(", "return any("]]
  hash_not_reduced: [["h(item) % len(self._counters)", "h(item)"]]
  shared_state: [["self._counters = [0] * m", "CountingBloomFilter._counters = [0] * m"]]
  bad_arguments_accepted: [["m < 1 or not hash_fns", "m < 1"]]
  remove_does_nothing: [["if item not in self:", "return\n        if item not in self:"]]
  denominator_not_bracketed: [["/ (j * m)", "/ j * m"]]
