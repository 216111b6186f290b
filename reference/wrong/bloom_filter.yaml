format: 1
wrong:
  any_position_is_enough: [["return all(", "return any("]]
  checks_only_some_positions: [["in self._positions(item))", "in self._positions(item)[:1])"]]
  sets_only_some_positions: [["in self._positions(item):", "in self._positions(item)[:1]:"]]
  add_toggles_bits: [["self._bits[position] = 1", "self._bits[position] ^= 1"]]
  bits_count_up: [["self._bits[position] = 1", "self._bits[position] += 1"]]
  hash_not_reduced: [["h(item) % len(self._bits)", "h(item)"]]
  negative_hash_mishandled: [["h(item) % len", "abs(h(item)) % len"]]
  view_has_wrong_form: [["[0] * m", "[0] * (m + 1)"], ["% len(self._bits)", "% (len(self._bits) - 1)"]]
  wrong_position: [["return list(self._bits)", "return self._bits[::-1]"]]
  keeps_the_items:
    - ["[0] * m", "[0] * m\n        self._items = set()"]
    - ["        for position in self._positions(item):", "        self._items.add(item)\n        for position in self._positions(item):"]
    - ["return all(self._bits[position] for position in self._positions(item))", "return item in self._items"]
  shared_state: [["self._bits = [0] * m", "BloomFilter._bits = [0] * m"]]
  bad_arguments_accepted: [["m < 1 or not hash_fns", "m < 1"]]
  identical_functions: [["return [_salted_hash(m, rng.randbytes(16)) for _ in range(k)]", "return [_salted_hash(m, rng.randbytes(16))] * k"]]
  correlated_functions__shifted:
    - - "return [_salted_hash(m, rng.randbytes(16)) for _ in range(k)]"
      - "h = _salted_hash(m, rng.randbytes(16))\n    return [lambda text, i=i: (h(text) + 37 * i) % m for i in range(k)]"
  correlated_functions__at_powers_of_two:
    - - "return [_salted_hash(m, rng.randbytes(16)) for _ in range(k)]"
      - "h = _salted_hash(2**64, rng.randbytes(16))\n    return [lambda text, x=rng.getrandbits(64): (h(text) ^ x) % m for _ in range(k)]"
  hash_ignores_order: [['salt + text.encode("utf-8")', "salt + str(sum(map(ord, text))).encode()"]]
  hash_ignores_part_of_key: [['text.encode("utf-8")', "(text[:32]).encode()"]]
  hash_ignores_part_of_key__case: [['text.encode("utf-8")', "text.lower().encode()"]]
  hash_range_too_small: [["digest_size=8", "digest_size=2"]]
  range_misses_an_end: [['"big") % m', '"big") % max(m - 1, 1)']]
  value_out_of_range: [['"big") % m', '"big") % m + 1']]
  text_not_encodable: [['"utf-8"', '"ascii"']]
  ignores_rng: [["rng.randbytes(16)) for _ in", "bytes([i])) for i in"]]
  redraws_on_every_call: [["blake2b(salt +", "blake2b(__import__('random').randbytes(4) +"]]
  wrong_number_of_functions: [["for _ in range(k)]", "for _ in range(3)]"]]
  empty_text_fails: [['salt + text.encode("utf-8")', 'salt + (text[0] + text[1:]).encode("utf-8")']]
  shared_salts:
    - ["    return [_salted_hash(m, rng.randbytes(16)) for _ in range(k)]", "    SALTS.update({i: rng.randbytes(16) for i in range(k)})\n    return [_salted_hash(m, i) for i in range(k)]\n\n\nSALTS = {}"]
    - ["blake2b(salt +", "blake2b(SALTS[salt] +"]
  values_share_a_factor: [['int.from_bytes(digest, "big") % m', '4 * int.from_bytes(digest, "big") % m']]
  falsy_item_ignored: [["for position in self._positions(item):\n", "for position in self._positions(item) if item else []:\n"]]
  query_changes_filter: [["        return all(self._bits[position] for position in self._positions(item))", "        found = all(self._bits[position] for position in self._positions(item))\n        self.add(item)\n        return found"]]
  agreeing_functions_mishandled: [["return all(self._bits[position] for position in self._positions(item))", "return sum(self._bits[x] for x in set(self._positions(item))) == len(self._hash_fns)"]]
scores:
  keeps_the_items: [2, 4]
  redraws_on_every_call: [5, 7.5]
