extends: common/general.yaml
title: Rolling fingerprints
statement: |
  The polynomial code of a string of `k` code points is `s[0]*base^(k-1) + ... + s[k-1]`. Expect
  `base` from 1 to 1,000 and `modulus` from 1 to 2**61. In `fingerprinting.py`, write:

  - `fingerprints(text, width, base, modulus)`: the list of `code % modulus` for every window of
    `width` characters, each worked out from the one before in O(1). It is `[]` if the text is
    shorter than `width`, and a `ValueError` if `width < 1`.
  - `find_all(pattern, text, base, modulus)`: the list of every position at which the pattern
    starts, overlapping ones too, in order, and no false one however small the modulus.
    `ValueError` for an empty pattern.

  For example, `find_all("aba", "ababa", 256, 101)` is `[0, 2]`.

functions: [fingerprints, find_all]

checks:
  - id: windows
    title: fingerprints gives the code of every window
    kind: property
    given:
      text: {text: "abkz é李😀", size: [0, 24]}
      width: {int: [1, 20]}
      base: &base {int: [1, 1000]}
      modulus: {int: [1, 2305843009213693952]}
    also:
      - {text: ab, width: 2, base: 256, modulus: 101}
      - {text: ab, width: 3, base: 256, modulus: 101}
      - {text: zebra, width: 1, base: 256, modulus: 7}
      - {text: the quick brown fox jumps, width: 18, base: 911, modulus: 2305843009213693951}
    cases: 60
    setup: |
      codes = [sum(ord(c) * base**j for j, c in enumerate(text[i : i + width][::-1])) for i in range(len(text) - width + 1)]
    run: fingerprints(text, width, base, modulus)
    expect: "[code % modulus for code in codes]"
    points: 3
    hint: Take out what the leaving character is worth, shift, and add the new one.
  - id: rolls
    title: Each fingerprint comes from the one before
    kind: growth
    size: 25
    # Counting lines is slow, and work that runs out of time could not be told from a hang.
    seconds: 3
    run: |
      exponents = []
      class Base(int):  # a power with no modulus is one line, but as much work as its exponent
          def __pow__(self, exponent, modulus=None):
              exponents.append(0 if modulus else exponent)
              return pow(int(self), exponent, modulus)
      def work_for(length):
          exponents.clear()
          steps = measure(lambda: fingerprints("abcde" * (length // 5), size // 2, Base(256), 1009))["steps"]
          return steps + sum(exponents)
      work_for(2 * size) - work_for(size)  # the first window may cost what it likes
    points: 2
    builds_on: [windows]
    hint: Nothing inside the loop over windows may loop over the width.
  - id: finds
    title: find_all finds every occurrence
    kind: property
    given:
      pattern: {text: ab, size: [1, 3]}
      text: {text: ab, size: [0, 12]}
      base: {one_of: [256]}
      modulus: {one_of: [1000000007]}
    also: [{pattern: aa, text: aaaa, base: 256, modulus: 1000000007}, {pattern: abc, text: ab, base: 256, modulus: 1000000007}]
    run: find_all(pattern, text, base, modulus)
    expect: &positions "[i for i in range(len(text)) if text.startswith(pattern, i)]"
    points: 2
    hint: Matches can overlap, end the text, or be impossible.
  - id: no_false_matches
    title: find_all is right however small the modulus
    kind: property
    given:
      pattern: {text: abk李, size: [1, 3]}
      text: {text: abk李, size: [0, 30]}
      base: *base
      modulus: {int: [1, 7]}
    also: [{pattern: ak, text: ba, base: 10, modulus: 1000003}, {pattern: ab, text: aabbab, base: 2, modulus: 1}]
    cases: 80
    run: find_all(pattern, text, base, modulus)
    expect: *positions
    points: 2
    builds_on: [finds]
    hint: Equal fingerprints only say that two strings may be equal.
  - id: refusals
    title: An empty window or pattern is refused
    kind: examples
    examples:
      - fingerprints("abc", 0, 256, 101) raises ValueError
      - fingerprints("", 0, 256, 101) raises ValueError
      - fingerprints("abc", -1, 256, 101) raises ValueError
      - find_all("", "abc", 256, 101) raises ValueError
      - find_all("", "", 256, 101) raises ValueError
      - find_all("aba", "ababa", 256, 101) == [0, 2]
    builds_on: [finds]
    hint: Check the width before anything else.

mistakes:
  - id: short_text_not_handled
    checks: [windows, finds]
    when: expected == [] and attempt('fingerprints("a", 2, 3, 5)') != [] or error == 'IndexError' and expected == []
    explain: The first window is worked out even when the text is too short to have one.
  - id: last_window_missed
    checks: [windows, finds]
    when: result == expected[:-1]
    explain: The loop ends one window early. A text of length n has n - width + 1 of them.
  - id: wrong_leading_power
    checks: [windows]
    when: result[0] == expected[0] and len(result) == len(expected) and result[1] == ((result[0] - ord(text[0]) * base**width) * base + ord(text[width])) % modulus
    explain: The leaving character is worth base to the power width - 1, not width.
  - id: power_worked_out_each_time
    checks: [rolls]
    when: |
      steps = 'measure(lambda: fingerprints("a" * {}, 200, 3, 7))["steps"]'
      symptom == 'wrong' and attempt(f"{steps.format(300)} - {steps.format(200)} < 6000") is True
    explain: The weight of the leaving character is a huge power, worked out anew at each step. Do it once, with the modulus.
  - id: recomputes_every_window
    essential: 0.5
    checks: [rolls]
    when: symptom == 'wrong' and result[1] > 16 * result[0]
    explain: Each window is worked out from scratch, so the work is the text's length times the width.
  - id: overlaps_skipped
    checks: [finds]
    when: result == [i for i in expected if i in result] and len(result) == text.count(pattern)
    explain: After a match the search jumps past it, but the next match can begin inside it.
  - id: match_not_verified
    checks: [no_false_matches]
    when: set(result) > set(expected)
    explain: A window is reported on the strength of its fingerprint, without comparing all of its characters.
