format: 1
wrong:
  appends_at_back: [["chain.insert(0, (key, value))", "chain.append((key, value))"]]
  buckets_share_one_list: [["[[] for _ in range(capacity)]", "[[]] * capacity"]]
  insert_never_checks_for_key: [["if position is None:\n            chain.insert", "if True:\n            chain.insert"]]
  update_ignored: [["chain[position] = (key, value)", pass]]
  update_moves_key: [["chain[position] = (key, value)", "chain.pop(position)\n            chain.insert(0, (key, value))"]]
  update_counted_as_new: [["chain[position] = (key, value)", "chain[position] = (key, value)\n            self._size += 1"]]
  collision_overwrites: [["chain.insert(0, (key, value))", "chain[:] = [(key, value)]"]]
  search_skips_last_node:
    - ["if position is None:\n            chain.insert", "if position in (None, len(chain) - 1):\n            chain.insert"]
  search_sees_only_front: [["enumerate(chain)", "enumerate(chain[:1])"]]
  remove_loses_other_keys: [["return chain.pop(position)[1]", "value = chain[position][1]\n        del chain[position:]\n        return value"]]
  chain_reordered: [["return chain.pop(position)[1]", "chain[position], chain[-1] = chain[-1], chain[position]\n        return chain.pop()[1]"]]
  walk_does_not_advance: [["self._size -= 1", "while position > 0:\n            pass\n        self._size -= 1"]]
  size_not_lowered: [["self._size -= 1", pass]]
  size_lowered_for_absent_key: [["            return None\n        self._size -= 1", "            self._size = max(0, self._size - 1)\n            return None\n        self._size -= 1"]]
  size_is_capacity: [["return self._size", "return len(self._chains)"]]
  returns_wrong_thing: [["chain.pop(position)[1]", "chain.pop(position)"]]
  missing_key_mishandled: [["return None if position is None else", "return -1 if position is None else"]]
  refuses_high_load: [["chain.insert(0, (key, value))", "if self._size == len(self._chains):\n                raise OverflowError\n            chain.insert(0, (key, value))"]]
  falsy_value_taken_for_missing: [["if stored == key:", "if stored == key and _:"]]
  keys_compared_by_identity: [["stored == key", "stored is key"]]
  huge_hash_mishandled: [["self._hash_fn(key) %", "int(float(self._hash_fn(key))) %"]]
  hash_not_reduced: [["self._hash_fn(key) % len(self._chains)", "self._hash_fn(key)"]]
  bypasses_hash_fn: [["if stored == key:", "if key in {stored}:"]]
  shared_state:
    - ["self._size = 0", pass]
    - ["self._size += 1", "ChainingTable._size += 1"]
    - ["self._size -= 1", "ChainingTable._size -= 1"]
    - ["    def __init__", "    _size = 0\n\n    def __init__"]
  shared_state__while_both_live: [["self._chains: list[list[tuple[Any, Any]]] =", "ChainingTable._chains ="]]
  searches_too_far:
    - ["return None if position is None else chain[position][1]", "return next((v for c in self._chains for k, v in c if k == key), None)"]
  recursion_too_deep:
    - - "        for position, (stored, _) in enumerate(chain):\n            if stored == key:\n                return chain, position\n        return chain, None"
      - "        def walk(i):\n            return None if i == len(chain) else i if chain[i][0] == key else walk(i + 1)\n        return chain, walk(0)"
  good_arguments_refused: [["capacity < 1:", "capacity <= 1:"]]
  index_kept_in_two_bytes: [["return None if position is None else", "return None if position is None or self._hash_fn(key) % len(self._chains) > 0xFFFF else"]]
  remove_fails_above_load_one: [["if position is None:\n            return None", "if position is None or self._size > len(self._chains):\n            return None"]]
  search_skips_front: [["if position is None:\n            return None", "if position is None or (position == 0 and len(chain) > 1):\n            return None"]]
  orders_keys: [["if stored == key:", "if type(stored) is type(key) and stored <= key <= stored:"]]
  size_not_raised: [["            self._size += 1\n", "            self._size += len(chain) == 1\n"]]
  wrong_home: [["self._hash_fn(key) % len", "(self._hash_fn(key) + 1) % len"]]
  resizes_fixed_table:
    - - "            self._size += 1\n"
      - "            self._size += 1\n            if self._size > len(self._chains):\n                pairs = [pair for old in self._chains for pair in old]\n                self._chains = [[] for _ in range(2 * len(self._chains))]\n                for pair in pairs:\n                    self._search(pair[0])[0].append(pair)\n"
  view_is_made_up:
    - ["[[] for _ in range(capacity)]", "[[]]\n        self._capacity = capacity"]
    - ["self._chains[self._hash_fn(key) % len(self._chains)]", "self._chains[0]"]
    - ["        return [list(chain) for chain in self._chains]", "        view = [[] for _ in range(self._capacity)]\n        for pair in self._chains[0]:\n            view[self._hash_fn(pair[0]) % self._capacity].append(pair)\n        return view"]
  insert_misspelt: [["def insert", "def insret"]]
  colon_missing_in_remove: [["def remove(self, key: Any) -> Any:", "def remove(self, key: Any) -> Any"]]
scores:
  view_is_made_up: [1, 2]
  insert_misspelt: [8.5, 9]
  colon_missing_in_remove: [8, 9]
  searches_too_far: [9, 9.5]
  hash_not_reduced: [5, 8.5]
  update_ignored: [6, 8.5]
  size_not_lowered: [8, 9.5]
