format: 1
wrong:
  add_and_query_disagree: [["+= 1", "+= 0"]]
  counts_do_not_add_up: [["self._counters[position] += 1", "self._counters[position] = 1"]]
  removed_item_still_there: [["-= 1", "-= 0"]]
  text_not_encodable: [[".encode()", ".encode('ascii')"]]
  shared_state: [["self._counters, self._k =", "Filter._counters, self._k ="]]
  one_hash_used_k_times: [["{i} {word}", "{word}"]]
  fixed_number_of_hashes: [["range(self._k)", "range(2)"]]
  weak_hash: [["{i} {word}", "{i} {sorted(word)}"]]
  too_many_bits: [["[0] * m", "[0] * 8 * m"]]
  memory_grows: [['"""Add the word."""', "vars(self).setdefault('words', []).append(word)"]]
