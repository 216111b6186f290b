extends: common/general.yaml
title: Keys that an adversary would choose
statement: |
  Every fixed hash function has a set of keys that all collide. A function drawn afterwards
  from a universal family spreads that set. In `adversarial_keys.py`, write:

  - `colliding_keys(hash_fn, buckets, count)`: a list of `count` different non-negative
    integers with the same home, `hash_fn(key) % buckets`, found with at most `buckets * count`
    calls of `hash_fn`. That can be any function from integers to integers. Expect `buckets` and
    `count` from 1 to 200.
  - `colliding_strings(count)`: a list of `count` (1 to 1,024) different strings of at most 64
    ASCII letters with the same base-31 polynomial code, `s[0]*31^(k-1) + ... + s[k-1]`, as `"Aa"`
    and `"BB"` have.

functions: [colliding_keys, colliding_strings]

checks:
  - id: same_home
    title: colliding_keys finds keys with one home, for any function
    kind: property
    given: &attack
      buckets: {int: [1, 200]}
      count: {int: [1, 30]}
      power: {one_of: [1, 0, 2, 3]}
      factor: {one_of: [1, -1, 2654435761]}
      shift: {one_of: [0, 3, 7]}
    also: [{buckets: 50, count: 200, power: 3, factor: 2654435761, shift: 7}]
    run: |
      calls = []
      def hash_fn(key):
          calls.append(key)
          # A search that is plainly lost is cut short here.
          assert len(calls) <= 20 * buckets * count + 1000, "far too many calls of hash_fn"
          return (key + 5) ** power * factor >> shift
      list(colliding_keys(hash_fn, buckets, count))
    holds: |
      homes = {((key + 5) ** power * factor >> shift) % buckets for key in result}
      are_ints(result, count, inf) and len(set(result)) == count and len(homes) == 1
    says: "{count} different non-negative integers with one home among {buckets}"
    points: 3
    hint: You cannot choose the bucket in advance. Some bucket has to fill up.
  - id: few_calls
    title: colliding_keys stays within its budget of calls
    kind: property
    given: *attack
    # The first key's bucket is slow to fill.
    also: [{buckets: 10, count: 4, power: 1, factor: 1, shift: 3}]
    run: |
      calls = []
      def hash_fn(key):
          calls.append(key)
          return (key + 5) ** power * factor >> shift
      list(colliding_keys(hash_fn, buckets, count))
      len(calls)
    holds: result <= buckets * count
    says: at most {buckets * count} calls of hash_fn
    instead: there were {result}
    points: 2
    builds_on: [same_home]
    hint: Hash each key once, and remember where it went.
  - id: same_code
    title: colliding_strings gives different strings with one code
    kind: property
    given: {count: &many {int: [1, 1024]}}
    also: [{count: 2}, {count: 3}, {count: 512}, {count: 513}]
    cases: 12
    run: list(colliding_strings(count))
    holds: |
      from functools import reduce
      # The modulus is far above any code of 64 letters, and keeps longer strings quick.
      codes = {reduce(lambda code, c: (31 * code + ord(c)) % (2**521 - 1), s, 0) for s in result}
      len(set(result)) == len(result) == count and len(codes) == 1
    says: "{count} different strings with one base-31 code"
    points: 3.5
    hint: What happens to the code when you join strings that collide?
  - id: short_letters
    title: The strings are at most 64 ASCII letters
    kind: property
    given: {count: *many}
    cases: 8
    run: list(colliding_strings(count))
    holds: all(len(s) <= 64 and all(c.isascii() and c.isalpha() for c in s) for s in result)
    says: strings of at most 64 ASCII letters
    points: 1.5
    builds_on: [same_code]
    hint: Each further block can double the number of strings.

mistakes:
  - id: assumes_identity_hash
    checks: [same_home]
    when: symptom == 'wrong' and len(result) == count and len({key % buckets for key in result}) == 1
    explain: Keys that differ by multiples of the bucket count collide only if the function leaves keys as they are.
  - id: waits_for_one_bucket
    checks: [same_home, few_calls]
    when: |
      probe = 'calls = []\ncolliding_keys(lambda key: calls.append(key) or (0 if key % 9 == 0 else 1), 2, 3)\nlen(calls)'
      attempt(probe) > 15 and attempt('colliding_keys(lambda key: int(key % 9 > 0), 2, 3)') == [0, 9, 18]
    explain: The search waits for one chosen bucket, which the function may hit rarely or never.
  - id: codes_not_reduced
    checks: [same_home, few_calls]
    when: "'far too many' in error_text and attempt('colliding_keys(lambda key: key // 3 * 5, 1, 3)') == [0, 1, 2] and attempt('colliding_keys(lambda key: key % 4 * 5, 1, 2)') == [0, 4]"
    explain: Keys are grouped by hash code, but keys with different codes can share a home too.
  - id: hashes_keys_twice
    checks: [few_calls]
    when: >-
      attempt('calls = []\ncolliding_keys(lambda key: calls.append(key) or key, 5, 3)\nlen(calls) >
      len(set(calls))') is True
    explain: The same key is hashed more than once, which uses up the budget.
  - id: wrong_count
    checks: [same_home, same_code]
    when: len(result) != count
    explain: The list does not have exactly as many entries as were asked for.
  - id: repeats_strings
    checks: [same_code]
    when: len(set(result)) < len(result)
    explain: The same string is there twice. There are not enough blocks for so many different ones.
  - id: lengths_differ
    checks: [same_code]
    when: len(set(map(len, result))) > 1
    explain: Swapping blocks keeps the code only among strings with the same number of blocks.
  - id: strings_too_long
    checks: [short_letters]
    when: max(map(len, result)) > 64
    explain: The length grows with the count, but it need only grow with the count's logarithm.
