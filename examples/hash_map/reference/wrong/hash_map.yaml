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
  falsy_value_taken_for_missing: [["self._search(key)[0] is not None", "bool(self.get(key))"]]
  remove_crashes: [["found.is_tombstone = True", "found.tombstone()"]]
  search_stops_at_deleted_slot: [["if entry is None:", "if entry is None or entry.is_tombstone:"]]
  wrong_probe_sequence: [["i * i", i]]
  wrong_probe_sequence__triangular: [["i * i", "i * (i + 1) // 2"]]
  probing_misses_free_slots:
    - ["self._start_empty(next_prime(capacity))\n        for", "self._start_empty(capacity)\n        for"]
    - ["for i in range(capacity):\n            index", "i = -1\n        while True:\n            i += 1\n            index"]
  resize_brings_back_removed_keys:
    - ["pairs = self.get_keys_and_values()", "pairs = DynamicArray((x.key, x.value) for x in self._buckets if x)"]
  resizes_too_early: [["self.table_load() >= 0.5", "(self._size + 1) / self.get_capacity() >= 0.5"]]
  searches_too_far:
    - ["return self._size / self", "return sum(1 for _ in self) / self"]
  lists_removed_keys:
    - ["(entry.key, entry.value) for entry in self)", "(x.key, x.value) for x in self._buckets if x)"]
    - ["pairs = self.get_keys_and_values()", "pairs = DynamicArray((x.key, x.value) for x in self)"]
  iteration_does_not_restart:
    - ["(entry.key, entry.value) for entry in self)", "(x.key, x.value) for x in self._buckets if x and not x.is_tombstone)"]
    - ["for i in range(self.get_capacity()):", "for i in range(getattr(self, 'at', 0), self.get_capacity()):\n            self.at = i + 1"]
  load_counts_removed_keys:
    - ["if self.table_load() >=", "if self._size / self.get_capacity() >="]
    - ["return self._size / self", "return sum(1 for x in self._buckets if x) / self"]
  freed_slot_not_counted: [["self.get_capacity() - self._size", "sum(x is None for x in self._buckets)"]]
  # Some seeds also show its consequence, which is probing_misses_free_slots.
  constructor_does_not_round:
    - ["function\n        self._start_empty(next_prime(capacity))", "function\n        self._start_empty(capacity)"]
  searches_too_far__in_remove:
    - ["found := self._search(key)[0]", "found := next((x for x in self if x.key == key), None)"]
scores:
  constructor_does_not_round: [13, 13.5]
