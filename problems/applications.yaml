extends: common/general.yaml
title: What hashing is good for
statement: |
  Keys and states here offer only `==` and `!=`: they can be unhashable, unordered or falsy, and
  equal ones need not be the same object. `hash_fn(key)` is any integer, and different keys can
  have the same one. In `applications.py`, write:

  - `unique(stream, hash_fn)`: yields each key the first time it arrives, lazily, since the stream
    may be endless. Under a good `hash_fn` it makes O(1) comparisons for each key, on average.
  - `two_sum(numbers, target)`: for a list of integers, two different positions whose numbers add
    up to `target`, or `None`, in linear work.
  - `count_reachable(start, neighbours, hash_fn)`: how many states a search from `start` reaches,
    itself included. `neighbours(state)` gives a list of states, and must be called once for each.
    There may be cycles, and paths of thousands of states.
  - `PasswordScreen(words, p, rng)`, with `allows(password)`. It never allows a word of the list
    `words`, and refuses others at a rate near `p`: for at least 1,000 words and `p` from 1% to 5%,
    up to `1.25 p` passes, averaged over generator states, and `2 p` fails. It keeps at most
    `2 * b / 8 + 16384` bytes, where `b = ceil(-n ln p / (ln 2)^2)` for `n` words. A spell checker
    is the same thing with the answer reversed.

functions: [unique, two_sum, count_reachable, PasswordScreen]

checks:
  - id: first_arrivals
    title: unique yields each key once, in order of arrival
    kind: property
    given: {labels: {list: {int: [0, 6]}, size: [0, 12]}, spread: &spread {one_of: [1, 0, -3, 1180591620717411303425]}}
    also: [{labels: [1, 2, 1, 0, 0], spread: 0}]
    run: "[key.label for key in unique((Key(label) for label in labels), lambda key: key.label * spread)]"
    expect: list(dict.fromkeys(labels))
    points: 1.5
    hint: Only hash_fn and == can tell whether a key has been seen.
  - id: lazy
    title: unique reads no further than it must
    kind: examples
    examples:
      - |
        read = []
        stream = (read.append(i) or Key(i // 2) for i in range(100000))
        [key.label for key in islice(unique(stream, lambda key: key.label), 3)] == [0, 1, 2]
        len(read) == 5
    points: 0.5
    builds_on: [first_arrivals]
    hint: A generator hands over each key as soon as it knows that the key is new.
  - id: few_comparisons
    title: unique makes O(1) comparisons for each key
    kind: growth
    given: {most: {one_of: [1, 12]}}
    size: 100
    run: |
      stream = (Key(i // 2) for i in range(2 * size * most))
      measure(lambda: list(unique(stream, lambda key: key.label * 2654435761 >> 5)))["comparisons"] // most
    seconds: 4
    builds_on: [first_arrivals]
    hint: With a fixed number of buckets, the chains grow with the stream.
  - id: finds_pair
    title: two_sum finds two different positions, or None
    kind: property
    given: {numbers: {list: {int: [-4, 6]}, size: [0, 7]}, target: {int: [-4, 10]}}
    also: [{numbers: [3, 3], target: 6}, {numbers: [3, 1], target: 6}, {numbers: [5, 1, 4], target: 9}, {numbers: [0, 2, 0], target: 0}]
    cases: 80
    setup: pairs = [[i, j] for i, j in permutations(range(len(numbers)), 2) if numbers[i] + numbers[j] == target]
    run: two_sum(list(numbers), target)
    holds: any(same(result, pair) for pair in pairs) if pairs else result is None
    says: it returns {pairs[0] if pairs else None}, or any other right answer
    points: 1.5
    hint: A number cannot pair with itself, but it can with an equal one.
  - id: linear_two_sum
    title: two_sum does linear work
    kind: growth
    size: 60
    run: |
      numbers = [IntKey(2 * (i * 7919 % 10007)) for i in range(size)]
      measure(lambda: two_sum(numbers, 10001))["steps"]
    builds_on: [finds_pair]
    hint: For each number, there is just one other number worth looking for.
  - id: reaches
    title: count_reachable counts each state once
    kind: property
    given:
      edges: {list: {list: {int: [0, 5]}, size: [2, 2]}, size: [0, 10]}
      path: {one_of: [0]}
      spread: *spread
    also:
      - {edges: [[0, 1], [0, 2], [1, 3], [2, 3], [3, 0], [1, 2], [2, 1]], path: 0, spread: 1}
      - {edges: [[0, 1], [1, 0]], path: 0, spread: 0}
      - {edges: [], path: 1500, spread: 1}
    setup: |
      graph = {state: [b for a, b in edges if a == state] + [state + 1] * (state < path) for state in range(path + 6)}
      reached = [0]
      for state in reached:
          reached += [other for other in dict.fromkeys(graph[state]) if other not in reached[-9:]]
    run: |
      asked = []
      def neighbours(state):
          asked.append(state.label)
          assert len(asked) < 5000, "neighbours is called again and again"
          return [Key(other) for other in graph[state.label]]
      total = count_reachable(Key(0), neighbours, lambda state: state.label * spread)
      {"count": total, "asked about": sorted(asked)}
    expect: '{"count": len(reached), "asked about": sorted(reached)}'
    points: 2
    hint: Mark a state as soon as you find it, and keep the waiting ones in a list of your own.
  - id: screens
    title: PasswordScreen refuses listed words, and few others
    kind: error_rate
    run: |
      screen = PasswordScreen(keys[:items], p, rng)
      [not screen.allows(key) for key in keys]
    gives: verdicts
    items: words
    rate: p
    key: f"password{i}"
    settings: [{words: 1000, p: 0.05}, {words: 1500, p: 0.01, key: 'f"{i * 7919:x}é李"'}]
    seconds: 4
    points: 1.5
    hint: Size a Bloom filter from the number of words and p, and give it good, unrelated hash functions.
  - id: repeatable_screen
    title: Equal generator states give equal screens
    kind: property
    run: |
      words = [f"word{i}" for i in range(1000)]
      first = PasswordScreen(words, 0.05, Random(1))
      PasswordScreen([word.upper() for word in words], 0.02, Random(2))
      refused = [i for i in range(1500) if not first.allows(f"word{i}")]
      second = PasswordScreen(words, 0.05, Random(1))
      refused == [i for i in range(1500) if not second.allows(f"word{i}")]
    expect: "True"
    points: 0.25
    builds_on: [screens]
    hint: Draw from the rng that you are given, and keep everything on self.
  - id: stays_small
    title: PasswordScreen keeps little memory
    kind: property
    given: {n: {one_of: [8000]}, p: {one_of: [0.01]}}
    setup: limit = 2 * ceil(-n * log(p) / log(2) ** 2) // 8 + 16384
    run: |
      PasswordScreen([f"warm up {i}" for i in range(1000)], p, Random(0))
      retained_bytes(lambda: PasswordScreen([f"word{i}" for i in range(n)], p, Random(0)))
    holds: result <= limit
    says: it keeps at most {limit} bytes
    instead: it kept {result}
    seconds: 20
    points: 0.75
    builds_on: [screens]
    hint: A list spends eight bytes on each entry. A bytearray holds eight bits in each byte.

mistakes:
  - id: bypasses_hash_fn
    checks: [first_arrivals, reaches]
    when: "'unhashable' in error_text"
    explain: The keys are put into Python's set or dict, but only hash_fn knows how to hash them.
  - id: hash_code_taken_for_key
    checks: [first_arrivals, reaches]
    when: spread == 0 and symptom == 'wrong'
    explain: Only hash codes are remembered, so different keys with one code are taken for the same.
  - id: list_searched
    essential: 0.75
    checks: [few_comparisons, linear_two_sum]
    when: symptom == 'hang' or result[1] > 16 * result[0]
    explain: The work for each item grows with the number of items, as in a list or a table that never grows.
  - id: pairs_number_with_itself
    checks: [finds_pair]
    when: symptom == 'wrong' and result and result[0] == result[1]
    explain: One position is used twice. Look for the partner before you store the number.
  - id: returns_numbers
    checks: [finds_pair]
    when: symptom == 'wrong' and result and sum(result) == target and all(x in numbers for x in result)
    explain: These are the two numbers. What is asked for is their positions.
  - id: position_zero_taken_for_missing
    checks: [finds_pair]
    when: result is None and all(0 in pair or numbers[0] in (numbers[pair[0]], numbers[pair[1]]) for pair in pairs) and attempt('two_sum([9, 1, 2], 3)') is not None
    explain: Position 0 is falsy, so a partner that stands first is taken for no partner.
  - id: marked_too_late
    checks: [reaches]
    when: len(result["asked about"]) > len(set(result["asked about"])) and set(result["asked about"]) == set(reached)
    explain: A state can be found again before it is marked as seen, and is then explored twice.
  - id: start_not_counted
    checks: [reaches]
    always: result["count"] == len(reached) - 1
    explain: The start is reachable too.
  - id: recursion_too_deep
    checks: [reaches]
    when: error == 'RecursionError' and path > 0
    explain: Each step along a path is another nested call, and Python allows only about 1,000 of those.
  - id: answer_reversed
    checks: [screens]
    when: event == 'range' and not any(result[:items])
    explain: allows says yes to the listed words. Being in the filter means being refused.
  - id: too_much_kept
    essential: 0.75
    checks: [stays_small]
    when: result > limit
    explain: The screen holds on to the words, or spends a whole byte or more on each bit.
