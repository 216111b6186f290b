format: 1
wrong:
  evictions_never_end: [["in range(MOST_EVICTIONS + 1)", "in (i % 2 for i in range(10**18))"], ["visited.append(index)", pass]]
  refused_insert_changes_table: [["in reversed(visited)", "in []"]]
  new_key_avoids_eviction:
    - - "        carried, visited = (key, value), []\n"
      - "        carried, visited = (key, value), []\n        if self._slots[self._slot(key, 0)] and not self._slots[self._slot(key, 1)]:\n            self._slots[self._slot(key, 1)] = carried\n            self._size += 1\n            return\n"
  evicted_key_goes_to_wrong_slot: [["self._slot(carried[0], evictions % 2)", "self._slot(key, evictions % 2)"]]
  second_array_not_searched: [["for array in (0, 1):", "for array in (0,):"]]
  second_array_not_searched__after_an_empty_slot:
    - ["            if self._slots[index] is not None and", "            if self._slots[index] is None:\n                break\n            if"]
  overflow_not_reported: [['raise OverflowError("too many evictions")', return]]
  wrong_eviction_limit: [["range(MOST_EVICTIONS + 1)", "range(MOST_EVICTIONS)"]]
  wrong_eviction_limit__one_more: [["range(MOST_EVICTIONS + 1)", "range(MOST_EVICTIONS + 2)"]]
  update_ignored: [["self._slots[found] = (key, value)", pass]]
  update_counted_as_new: [["self._slots[found] = (key, value)", "self._slots[found] = (key, value)\n            self._size += 1"]]
  size_not_lowered: [["self._size -= 1", pass]]
  removed_key_still_there: [["value, self._slots[index] = self._slots[index][1], None", "value = self._slots[index][1]"]]
  keys_compared_by_identity: [["[0] == key", "[0] is key"]]
  shared_state: [["self._capacity, self._functions =", "self._capacity, CuckooTable._functions ="]]
  returns_wrong_thing: [["        return value\n", "        return True\n"]]
  returns_wrong_thing__from_find: [["else self._slots[index][1]", "else self._slots[index]"]]
  bad_arguments_accepted: [["if capacity < 1:", "if capacity < 0:"]]
  searches_too_far: [["        found = self._search(key)\n", "        found = self._search(key)\n        self._size = len([x for x in self._slots if x])\n"]]
  index_kept_in_two_bytes: [["None if index is None else", "None if index is None or index > 0xFFFF else"]]
