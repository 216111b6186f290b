format: 1
wrong:
  clear_keeps_size: [["self._start_empty(self.get_capacity())", "size = self._size\n        self._start_empty(self.get_capacity())\n        self._size = size"]]
  clear_keeps_keys: [["self._start_empty(self.get_capacity())", "self._size = 0"]]
  clear_spoils_table: [["self._start_empty(self.get_capacity())", "self._start_empty(0)"]]
  resize_counts_keys_again: [["self._start_empty(next_prime(capacity))\n        for", "size = self._size\n        self._start_empty(next_prime(capacity))\n        self._size = size // 4\n        for"]]
  resize_loses_keys: [["range(pairs.length())", "range(1, pairs.length())"]]
  resize_ignores_capacity:
    - ["self.resize_table(2 * self.get_capacity())", "self.resize_table(2 * self.get_capacity(), True)"]
    - ["def resize_table(self, capacity: int)", "def resize_table(self, capacity: int, own=False)"]
    - ["        pairs = self", "        if not own:\n            return\n        pairs = self"]
  wrong_load_formula: [["return self._size / self.get_capacity()", "return round(self._size / self.get_capacity(), 3)"]]
  wrong_new_capacity: [["2 * self.get_capacity()", "3 * self.get_capacity()"]]
  wrong_slot_count: [["self._function = function", "self._function, capacity = function, capacity + 1"]]
  wrong_slot_count__not_rounded:
    - ["function\n        self._start_empty(next_prime(capacity))", "function\n        self._start_empty(capacity)"]
  listing_has_wrong_form:
    - ["(entry.key, entry.value) for", "(entry.value, entry.key) for"]
    - ["*pairs[i]", "*pairs[i][::-1]"]
  shared_state: [["self._function = function", "HashMap._function = staticmethod(function)"]]
  update_ignored: [["entry.value = value", pass]]
  update_counted_as_new: [["entry.value = value", "entry.value = value\n            self._size += 1"]]
  size_not_lowered: [["self._size -= 1", pass]]
  missing_key_mishandled: [["entry.value if entry else None", "entry.value if entry else 'not found'"]]
  uses_a_list: [["pairs = self.get_keys_and_values()", "pairs = DynamicArray(list(self.get_keys_and_values()))"]]
  stops_growing: [["        pairs = self", "        assert capacity < 200\n        pairs = self"]]
  falsy_value_taken_for_missing: [["self._chain(key).contains(key) is not None", "bool(self.get(key))"]]
  remove_crashes: [["self._chain(key).remove(key)", "self._chain(key).delete(key)"]]
  collision_overwrites: [["self._chain(key).insert(key, value)", "self._chain(key).__init__()\n            self._chain(key).insert(key, value)"]]
  never_grows: [["self.table_load() >= 1", "False"]]
  resizes_too_late: [[">= 1:", "> 1:"]]
  empty_slots_miscounted: [["sum(self._buckets[i].length() == 0 for i in range(self.get_capacity()))", "self.get_capacity() - self._size"]]
  listing_misses_keys:
    - ["(entry.key, entry.value) for entry in self)", "(x.key, x.value) for chain in self._buckets for x in chain)"]
    - ["yield from self._buckets[i]", "for entry in self._buckets[i]:\n                yield entry\n                break"]
  ignores_the_hash:
    - ["self._buckets[self._function(key) % self.get_capacity()]", "self._buckets[hash(key) % self.get_capacity()]"]
  one_mode_only: [["if count == most:", "if count == most and not modes.length():"]]
  counts_each_anew: [["count = counts.get(array[i])", "count = sum(array[j] == array[i] for j in range(i))"]]
