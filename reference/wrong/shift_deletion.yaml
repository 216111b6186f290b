format: 1
wrong:
  gap_left_open: [["while self._slots[index] is not None:", "while False:"]]
  key_moved_before_its_home: [["if (index - home) % capacity >= (index - gap) % capacity:", "if True:"], ["while self._slots[index] is not None:", "start = gap\n        while index != start and self._slots[index] is not None:"]]
  shifting_stops_early: [["                gap = index\n", "                gap = index\n            else:\n                break\n"]]
  shifting_ignores_wrap_around: [["(index - home) % capacity >= (index - gap) % capacity", "home <= gap < index"]]
  overflow_not_reported: [['raise OverflowError("the table is full")', return]]
  wrong_probe_sequence: [["self._slots[(home + i) % capacity]", "self._slots[(home - i) % capacity]"], ["return (home + i) % capacity", "return (home - i) % capacity"]]
  update_counted_as_new: [["if self._slots[index] is None:\n            self._size", "if True:\n            self._size"]]
  update_ignored: [["            self._size += 1\n        self._slots[index]", "            self._size += 1\n            self._slots[index]"]]
  size_not_lowered: [["self._size -= 1", pass]]
  keys_compared_by_identity: [["slot[0] == key", "slot[0] is key"]]
  shared_state: [["self._hash_fn = hash_fn", "ShiftDeletionTable._hash_fn = staticmethod(hash_fn)"]]
  returns_wrong_thing: [["        return value\n", "        return True\n"]]
  returns_wrong_thing__from_find: [["else self._slots[index][1]", "else self._slots[index]"]]
  bad_arguments_accepted: [["capacity < 1:", "capacity < 0:"]]
  index_kept_in_two_bytes: [["None if index is None or", "None if index is None or index > 0xFFFF or"]]
  forgets_to_free_a_full_table: [["        self._size -= 1\n", "        self._size -= self._size < capacity\n"]]
  leaves_deleted_mark:
    - ["        self._slots[gap] = None\n        self._size -= 1\n", "        self._slots[gap] = \"DELETED\"\n        self._size -= 1\n        return value\n"]
    - ["slot is None or slot[0] == key", "slot is None or (slot != \"DELETED\" and slot[0] == key)"]
  rebuilds_every_time:
    - - "        index = (gap + 1) % capacity\n"
      - "        pairs = [x for x in self._slots[gap:] + self._slots[:gap] if x]\n        self._slots, self._size = [None] * capacity, 0\n        for pair in pairs:\n            self.insert(*pair)\n        index = gap = self._slots.index(None)\n"
scores:
  rebuilds_every_time: [3, 5]
  gap_left_open: [3, 5]
