extends: common/filter.yaml
title: A Bloom filter and its hash functions
statement: |
  In `bloom_filter.py`, write:

  - `BloomFilter(m, hash_fns)`, with `add(item)`, `item in filter`, and `bits()`, which returns
    `m` zeros and ones. An item's bits are `h(item) % m` for each function `h`, which may return
    any integer. The item is present exactly when all of them are set. `ValueError` if `m < 1`
    or there is no function.
  - `make_hashes(m, k, rng)`: `k` functions of your own design, from any `str` that UTF-8 can
    encode to `0..m-1`. Expect `k` up to 8, and `m` up to 10**6: prime, even or a power of two.
    Different generator states must give different functions.

  Your functions are graded by measurement, on patterned keys too. They pass if:

  - in at least nine generator states of ten, each reaches every sixteenth of the range (every
    value, for `m` up to 16);
  - a filter of at least 4,096 bits that should err 1% to 5% of the time errs at most 1.25 times
    that often, averaged over generator states and keys;
  - for `m` = 10**6 and `k` = 2, at most one pair of keys in 40 million gets the same two values.

  They fail if, in every state, a filter of 4,096 to 8,192 bits errs twice as often as it should,
  or if all `k` values come from one code of 23 bits. Salted digests pass, and so does
  `h1 + i * h2` for two good hashes.

  With `m = 10`, items at bits {1, 4, 6} and {4, 6, 9} give `0 1 0 0 1 0 1 0 0 1`. Then an item at
  {1, 3, 6} is absent, and one at {4, 6, 9} is present. With the functions `x % 3`, `x % 5` and
  `x % 7`, adding 10 sets bits 0, 1 and 3.

interface:
  filter:
    model: bloom
    new: BloomFilter(capacity, hash_fns)
    view: t.bits()
functions: [make_hashes]

checks:
  - id: sets_positions
    worked:
      - capacity: 10
        hashes: [key // 100 % 10, key // 10 % 10, key % 10]
        steps: insert 146 469; contains 136 469 1469
        layout: 0 1 0 0 1 0 1 0 0 1
      - capacity: 10
        hashes: [key % 3, key % 5, key % 7]
        steps: insert 10
        layout: 1 1 0 1 0 0 0 0 0 0
  - id: hashes_in_range
    title: make_hashes gives k functions from any text to 0..m-1
    kind: property
    given:
      m: {int: [1, 1e6]}
      k: {int: [1, 8]}
      state: &state {int: [0, 1e6]}
      text: {text: "a0Z {%\\\0é李😀", size: [0, 6]}
    also: [{m: 97, k: 2, state: 0, text: "a long text, of more than sixty-four bytes, which no key size of any digest takes"}]
    cases: 30
    run: "[h(text) for h in make_hashes(m, k, Random(state))]"
    holds: are_ints(result, k, m)
    says: "{k} whole numbers from 0 to {m - 1}"
    points: 1
    hint: The text can be empty, or in any alphabet.
  - id: hashes_are_repeatable
    title: The functions depend on the generator's state alone
    kind: property
    given: {state: *state}
    cases: 4
    run: |
      first = make_hashes(1000000, 3, Random(state))
      before = [h("key") for h in first]
      others = make_hashes(999, 3, Random(state + 1))
      [h("key") for h in others]
      after = [h("key") for h in first]
      [before, after, [h("key") for h in make_hashes(1000000, 3, Random(state))]]
    holds: same(result[1], result[0]) and same(result[2], result[0])
    says: the same three values each time
    points: 0.5
    builds_on: [hashes_in_range]
    hint: Draw from rng when the functions are made, never when they are called.
  - id: hashes_vary
    title: Different generator states give different functions
    kind: property
    given: {state: *state, k: {one_of: [1, 4]}}
    cases: 2
    run: '[[[h(key) for key in "abcdef"] for h in make_hashes(999983, k, Random(state + i))] for i in range(8)]'
    holds: all(len({tuple(hashes[j]) for hashes in result}) >= 5 for j in range(k))
    says: eight states give different functions, in each of the {k} places
    # Ideal functions would need four coincidences of six values below 999,983.
    bad_luck: 1e-100
    points: 0.5
    builds_on: [hashes_in_range]
    hint: Let something drawn from rng enter every function.
  - id: hashes_reach_everywhere
    title: Each function reaches every part of the range
    kind: reach
    run: "[[h(key) for key in keys] for h in make_hashes(m, k, rng)]"
    key: f"{i * 7919:x}-{i}"
    settings:
      - {m: 2, k: 8}
      - {m: 7, k: 3}
      - {m: 12, k: 8}
      - {m: 16, k: 8}
      - {m: 1000, k: 2}
      - {m: 65536, k: 3}
      - {m: 999983, k: 2}
      - {m: 1000000, k: 8}
    points: 1
    builds_on: [hashes_are_repeatable]
    hint: Before it is reduced modulo m, a hash has to be far larger than m, and well mixed.
  - id: false_positive_rate
    title: A filter errs about as often as theory says
    kind: error_rate
    run: "[[h(key) for key in keys] for h in make_hashes(m, k, rng)]"
    gives: bits
    items: round(-m / k * log(1 - p ** (1 / k)))
    rate: (1 - (1 - 1 / m) ** (k * items)) ** k
    key: str(i)
    settings:
      - {m: 4096, k: 3, p: 0.049, key: &scattered 'f"{i * 2654435761 % 2**32:08x}"'}
      - {m: 4099, k: 2, p: 0.049, key: 'f"{i * 1000}@example.org"'}
      - {m: 5000, k: 4, p: 0.049, key: 'f"user{i}"'}
      - {m: 8192, k: 2, p: 0.02}
      - {m: 1000000, k: 2, twins: 2.5e-8, key: *scattered}
      # These fail only where whole keys collide, which a small sample shows.
      - {m: 65536, k: 4, p: 0.02, key: *scattered, screen: {k: 2, keys: 1200}}
      - {m: 262144, k: 2, p: 0.049, key: *scattered, screen: {m: 1000000, k: 1, keys: 2400}}
      - {m: 8191, k: 2, p: 0.049, screen: &few {k: 2, keys: 40}, key: '"start/" * 200 + str(i)'}
      - {m: 8191, k: 2, p: 0.049, screen: *few, key: 'str(i) + "/end" * 300'}
      - {m: 8191, k: 2, p: 0.049, screen: *few, key: '"a/" * 60 + str(i) + "/z" * 60'}
      - {m: 8191, k: 2, p: 0.049, screen: *few, key: '"".join(d * 16 for d in f"{i:04}")'}
      - {m: 8191, k: 2, p: 0.049, screen: *few, key: '"".join("aA"[int(b)] for b in f"{i:012b}")'}
      - {m: 8191, k: 2, p: 0.049, screen: *few, key: '"".join(" \t"[int(b)] for b in f"{i:012b}")'}
      - {m: 8191, k: 2, p: 0.049, screen: *few, key: '"".join(chr(0x4E00 + 256 * int(d)) for d in str(i))'}
    seconds: 2
    points: 2
    builds_on: [hashes_are_repeatable]
    hint: The k functions must act as if unrelated, and every character of the key must count.

mistakes:
  - id: text_not_encodable
    checks: [hashes_in_range]
    when: symptom == 'raised' and not text.isascii()
    explain: Only some characters can be turned into bytes this way. Keys can be in any alphabet.
  - id: empty_text_fails
    checks: [hashes_in_range]
    when: symptom == 'raised' and text == ''
    explain: The empty string is a key too.
  - id: wrong_number_of_functions
    checks: [hashes_in_range, hashes_reach_everywhere, false_positive_rate]
    when: symptom == 'wrong' and len(result) != k
    explain: make_hashes does not return exactly k functions.
  - id: value_out_of_range
    checks: [hashes_in_range, hashes_reach_everywhere, false_positive_rate]
    when: symptom == 'wrong' and len(result) == k and all(isinstance(x, int) for row in result for x in (row if isinstance(row, list) else [row]))
    explain: A function returns a number outside 0..m-1. The reduction modulo m has to come last.
  - id: redraws_on_every_call
    checks: [hashes_are_repeatable]
    when: attempt('[h] = make_hashes(10**6, 1, Random(1))\nlen({h("a") for _ in range(4)})') > 1
    # Values that are drawn anew look ideal to the checks that measure them.
    essential: 0.75
    explain: A function gives different values for one key, so a filter would forget what it was told.
  - id: shared_salts
    checks: [hashes_are_repeatable]
    when: result[0] != result[1]
    explain: Making new functions changes the earlier ones, because their salts or m are kept in one shared place.
  - id: ignores_rng
    checks: [hashes_are_repeatable, hashes_vary]
    when: symptom == 'wrong'
    explain: The functions are not chosen by the rng argument. They are fixed, or drawn from somewhere else.
  - id: identical_functions
    checks: [false_positive_rate]
    when: not symptom and k > 1 and all(values == result[0] for values in result)
    explain: >-
      All k functions are the same one. A function made in a loop sees the loop's variable as it is
      when called, which is its last value; or one salt serves them all.
  - id: hash_ignores_order
    checks: [false_positive_rate, hashes_reach_everywhere]
    when: attempt('[h] = make_hashes(999983, 1, Random(1))\nh("a" * 16 + "b" * 16 + "c" * 16) == h("b" * 16 + "a" * 16 + "c" * 16) == h("a" * 16 + "c" * 16 + "b" * 16) and h("abc") != h("abd")') is True
    explain: Characters, or blocks of them, are only added up or XORed, so keys with the same parts in another order collide.
  - id: hash_ignores_part_of_key
    checks: [false_positive_rate, hashes_reach_everywhere]
    when: |
      probe = '[h] = make_hashes(999983, 1, Random(1))\nany(h(a) == h(b) for a, b in {!r})'
      long = "x" * 900
      attempt(probe.format([("a", "A"), (" ", "\t"), ("一", "伀"), (long + "1" + long, long + "2" + long)])) is True
    explain: Keys that differ get the same hash, because some of the text is cut off, folded or dropped first.
  - id: range_misses_an_end
    checks: [hashes_reach_everywhere]
    when: >-
      m <= 16 and attempt('sorted({h(str(i * 7919)) for h in make_hashes(7, 4, Random(1)) for i in range(300)})')
      in ([0, 1, 2, 3, 4, 5], [1, 2, 3, 4, 5, 6])
    explain: The first or the last value of 0..m-1 never comes up. The modulus is off by one.
  - id: values_share_a_factor
    checks: [hashes_reach_everywhere, false_positive_rate]
    when: >-
      not symptom and any(gcd(m, *(x - values[0] for x in values)) > 1 for values in result)
      and attempt('[h] = make_hashes(999983, 1, Random(1))\nlen({h(f"{i * 7919:x}-{i}") for i in range(6000)})') > 5850
    explain: >-
      A function takes only every second, third or so value. Multiplying by a number that shares a
      factor with m does that, and m need not be prime.
  - id: hash_range_too_small
    checks: [false_positive_rate, hashes_reach_everywhere]
    when: >-
      attempt('[h] = make_hashes(999983, 1, Random(1))\nlen({h(f"{i * 7919:x}-{i}") for i in range(6000)})') < 5850
    explain: The hash has too few possible values before it is reduced, so a large filter uses only some of its bits.
  - id: correlated_functions
    checks: [false_positive_rate]
    when: >-
      not symptom and k > 1 and len(set(zip(*result))) < len(set(keys)) - 8 and len(set(result[0])) > 0.2 * min(m, len(keys))
      and len(set(zip(*result))) < 1.05 * max(len(set(values)) for values in result)
    explain: >-
      Keys that collide under one function collide under all, because the k values come from one
      number in 0..m-1. Together they are then little better than one function.
