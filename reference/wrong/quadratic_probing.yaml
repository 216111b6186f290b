format: 1
wrong:
  wrong_probe_sequence__linear: [["(home + i * i) % capacity\n", "(home + i) % capacity\n"]]
  wrong_probe_sequence__from_last_slot: [["index = (home + i * i) % capacity\n", "index = home = (home + i * i) % capacity\n"]]
  bad_arguments_accepted: [["capacity < 1:", "capacity < 0:"]]
  insert_takes_deleted_slot_too_early:
    - ["index, free = self._search(key)", "index, free = self._search(key, True)"]
    - ["def _search(self, key: Any)", "def _search(self, key: Any, inserting=False)"]
    - ["if slot is EMPTY:", "if slot is EMPTY or inserting:"]
  search_stops_at_deleted_slot: [["if slot is EMPTY:", "if True:"]]
  endless_probe: [["for i in range(capacity):", "i = -1\n        while True:\n            i += 1"]]
  update_counted_as_new: [["            self._size += 1\n", "        self._size += 1\n"]]
  falsy_value_taken_for_missing: [["else self._slots[index][1]", "else self._slots[index][1] or None"]]
  shared_state: [["self._hash_fn = hash_fn", "QuadraticProbingTable._hash_fn = staticmethod(hash_fn)"]]
  searches_too_far: [["                if slot is EMPTY:\n                    break\n", ""]]
  returns_wrong_thing: [["        return value\n", "        return True\n"]]
  returns_wrong_thing__from_find: [["else self._slots[index][1]", "else self._slots[index]"]]
  index_kept_in_two_bytes: [["else self._slots[index][1]", "else (self._slots[index & 0xFFFF] or [0, None])[1]"]]
  full_despite_deleted_slot: [["return index, free\n        return None, free", "return index, free\n        else:\n            free = None\n        return None, free"]]
  search_misses_displaced_key:
    - ["return None if index is None else", "return None if index != self._hash_fn(key) % len(self._slots) else"]
scores:
  wrong_probe_sequence__linear: [3, 5]
