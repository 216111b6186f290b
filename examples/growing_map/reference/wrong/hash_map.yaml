format: 1
wrong:
  endless_probe: [["2 * (self._used + 1) > len", "2 * self._used >= len"]]
  insert_takes_deleted_slot_too_early:
    - ["entry, free = self._search(key)", "entry, free = self._search(key, True)"]
    - ["def _search(self, key: str)", "def _search(self, key: str, putting=False)"]
    - ["if entry.is_tombstone:\n", "if entry.is_tombstone:\n                if putting:\n                    break\n"]
  deleted_slots_never_reused:
    - ["2 * (self._used + 1)", "2 * (self._size + 1)"]
    - ["free = index if free is None else free", pass]
  falsy_value_taken_for_missing: [["self._search(key)[0] is not None", "self.get(key) is not None"]]
  search_stops_at_deleted_slot: [["free = index if free is None else free", break]]
  search_stops_at_deleted_slot__at_home:
    - ["if entry.is_tombstone:\n", "if entry.is_tombstone:\n                if i == 0:\n                    break\n"]
  probing_misses_free_slots: [["_next_prime(capacity)", capacity]]
  search_goes_on_after_match:
    - ["2 * (self._used + 1) > len", "2 * self._used >= len"]
    - ["home, free, i = self._function(key), None, 0", "home, free, i, match = self._function(key), None, 0, None"]
    - ["return entry, index\n            i += 1", "match = entry\n            i += 1\n            if i > len(self._slots) and not match:\n                break"]
    - ["return None, index if", "return match, index if"]
  removed_key_still_there:
    - ["return self._search(key)[0] is not None", "home = self._slots[self._function(key) % len(self._slots)]\n        return bool(home and home.key == key or self._search(key)[0])"]
  size_not_raised_on_reuse:
    - ["self._used += self._slots[free] is None", "self._size -= self._slots[free] is not None\n        self._used += self._slots[free] is None"]
  resize_brings_back_removed_keys: [["if entry and not entry.is_tombstone]", "if entry]"]]
  reinserted_key_stays_deleted:
    - ["        self._slots[free] = HashEntry(key, value)", "        if not self._slots[free] or self._slots[free].key != key:\n            self._slots[free] = HashEntry(key, value)"]
  searches_too_far:
    - ["entry, _ = self._search(key)", "entry = next((e for e in self._slots if e and e.key == key and not e.is_tombstone), None)"]
  update_ignored: [["entry.value = value", pass]]
  update_counted_as_new: [["entry.value = value", "entry.value = value\n            self._size += 1"]]
  missing_key_mishandled: [["entry.value if entry else None", "entry.value if entry else 'not found'"]]
  shared_state: [["self._function = function", "HashMap._function = staticmethod(function)"]]
  remove_crashes: [["found.is_tombstone = True", "found.tombstone()"]]
  stops_growing: [["4 * len(entries) + 3)", "4 * len(entries) + 3)\n        assert len(entries) < 100"]]
