format: 1
wrong:
  insert_takes_deleted_slot_too_early:
    - ["index, free = self._search(key)", "index, free = self._search(key, True)"]
    - ["def _search(self, key: Any)", "def _search(self, key: Any, inserting=False)"]
    - ["if slot is EMPTY:", "if slot is EMPTY or inserting:"]
  search_stops_at_deleted_slot: [["if slot is EMPTY:", "if True:"]]
  remove_empties_slot: [["self._slots[index] = DELETED", "self._slots[index] = EMPTY"]]
  remove_moves_other_keys:
    - - "self._slots[index] = DELETED\n        self._size -= 1"
      - "self._slots[index] = EMPTY\n        self._size -= 1\n        while pair := self._slots[index := (index + 1) % len(self._slots)]:\n            self._slots[index] = EMPTY\n            self._size -= 1\n            self.insert(*pair)"
  view_hides_deleted_slots: [["return list(self._slots)", "return [None if s is DELETED else s for s in self._slots]"]]
  endless_probe: [["for i in range(capacity):", "i = -1\n        while True:\n            i += 1"]]
  deleted_slots_never_reused: [["if free is None:\n                    free", "if slot is EMPTY:\n                    free"]]
  takes_later_deleted_slot: [["if free is None:\n                    free", "if free is None or slot is DELETED:\n                    free"]]
  full_despite_deleted_slot: [["return index, free\n        return None, free", "return index, free\n        else:\n            free = None\n        return None, free"]]
  full_table_cannot_update:
    - ["index, free = self._search(key)", "if self._size == len(self._slots):\n            raise OverflowError\n        index, free = self._search(key)"]
  overflow_not_reported: [['raise OverflowError("no free slot on the key''s path")', return]]
  wrong_exception: [["raise OverflowError(", "raise MemoryError("]]
  size_raised_by_refused_insert:
    - ["            self._size += 1\n", ""]
    - ["        if index is None:\n            if free", "        if index is None:\n            self._size += 1\n            if free"]
  no_wrap_around: [["(home + i) % capacity\n", "home + i\n"]]
  gives_up_too_soon: [["for i in range(capacity):", "for i in range(capacity - 1):"]]
  gives_up_too_soon__in_a_long_cluster: [["for i in range(capacity):", "for i in range(min(capacity, 1000)):"]]
  wrong_probe_sequence: [["(home + i) % capacity\n", "(home - i) % capacity\n"]]
  search_misses_displaced_key:
    - ["return None if index is None else", "return None if index != self._hash_fn(key) % len(self._slots) else"]
  slot_zero_taken_for_none: [["return None if index is None else", "return None if not index else"]]
  update_moves_key:
    - ["        if index is None:\n            if free", "        if index is not None and free is not None:\n            self._slots[index], index = DELETED, free\n        if index is None:\n            if free"]
  update_counted_as_new: [["            self._size += 1\n", "        self._size += 1\n"]]
  size_not_raised_on_reuse: [["self._size += 1", "self._size += self._slots[index] is EMPTY"]]
  size_not_lowered: [["self._size -= 1", "pass"]]
  removed_key_still_there: [["self._slots[index] = DELETED", "pass"]]
  crashes_on_deleted_slot: [["return index, free\n", "return index, free\n            if slot is DELETED:\n                stored, _ = slot\n"]]
  falsy_key_taken_for_missing: [["elif slot[0] == key:", "elif slot[0] and slot[0] == key:"]]
  falsy_value_taken_for_missing: [["else self._slots[index][1]", "else self._slots[index][1] or None"]]
  keys_compared_by_identity: [["slot[0] == key", "slot[0] is key"]]
  hash_code_taken_for_key: [["slot[0] == key", "self._hash_fn(slot[0]) == self._hash_fn(key)"]]
  negative_hash_mishandled: [["self._hash_fn(key) %", "abs(self._hash_fn(key)) %"]]
  bypasses_hash_fn: [["self._hash_fn(key) %", "hash(key) %"]]
  shared_state: [["self._hash_fn = hash_fn", "LinearProbingTable._hash_fn = staticmethod(hash_fn)"]]
  searches_too_far: [["                if slot is EMPTY:\n                    break\n", ""]]
  returns_wrong_thing: [["        return value\n", "        return True\n"]]
  returns_wrong_thing__from_find: [["else self._slots[index][1]", "else self._slots[index]"]]
  bad_arguments_accepted: [["capacity < 1:", "capacity < 0:"]]
  index_kept_in_two_bytes: [["else self._slots[index][1]", "else (self._slots[index & 0xFFFF] or [0, None])[1]"]]
  data_taken_for_marker: [["or slot is DELETED:", "or slot is DELETED or slot[1] == DELETED:"]]
  empty_place_not_checked: [["index, _ = self._search(key)\n        return None if index is None else self._slots[index][1]", "index, free = self._search(key)\n        return self._slots[free if index is None else index][1]"]]
  search_goes_on_after_match:
    - - "        return None if index is None else self._slots[index][1]"
      - "        ahead = index\n        while ahead is not None and self._slots[ahead] is not EMPTY:\n            ahead = (ahead + 1) % len(self._slots)\n        return None if index is None else self._slots[index][1]"
  probe_does_not_advance: [["            slot = self._slots[index]\n", "            slot = self._slots[index]\n            while slot is DELETED:\n                slot = self._slots[index]\n"]]
  reinserted_key_stays_deleted:
    - ["        self._size = 0\n", "        self._size = 0\n        self._removed = {}\n"]
    - ["self._slots[index] = DELETED", "self._slots[index], self._removed[index] = DELETED, key"]
    - ["            index = free\n", "            if free in self._removed and self._removed[free] == key:\n                return\n            index = free\n"]
  refused_insert_changes_table:
    - ["                raise Overflow", "                self._slots[self._hash_fn(key) % len(self._slots)] = (key, value)\n                raise Overflow"]
  remove_marks_wrong_slot: [["self._slots[index] = DELETED", "self._slots[self._hash_fn(key) % len(self._slots)] = DELETED"]]
  searches_without_the_hash:
    - ["        index, _ = self._search(key)\n        return", "        index = self._scan(key)\n        return"]
    - ["        index, _ = self._search(key)\n        if", "        index = self._scan(key)\n        if"]
    - ["    def _search(", "    def _scan(self, key):\n        return next((i for i, x in enumerate(self._slots) if type(x) is tuple and x[0] == key), None)\n\n    def _search("]
scores:
  searches_without_the_hash: [3, 5]
  searches_too_far: [9, 9.5]
  no_wrap_around: [5, 9]
  remove_empties_slot: [4, 8]
  returns_wrong_thing__from_find: [6, 9]
  bad_arguments_accepted: [9.5, 9.5]
