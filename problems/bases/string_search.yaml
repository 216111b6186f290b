# Rabin-Karp in any signature. A spec gives `functions`, and these terms.
extends: ../common/general.yaml
title: Rabin-Karp search
terms:
  # A call on `text` and `pattern`, and on `base` and `modulus` if it takes them.
  search: null
  # What it must give, from the list of the `positions` at which the pattern starts.
  answer: positions
  alphabet: abcdefghijklmnopqrstuvwxyz

checks:
  - id: finds
    title: $search finds the pattern wherever it is
    kind: property
    given:
      pattern: {text: ab, size: [1, 3]}
      text: {text: ab, size: [3, 12]}
      base: &base {one_of: [256]}
      modulus: &modulus {one_of: [1000000007]}
    also:
      - {pattern: aa, text: aaaa, base: 256, modulus: 1000000007}
      - {pattern: ab, text: ab, base: 256, modulus: 1000000007}
      - {pattern: ab, text: aaab, base: 256, modulus: 1000000007}
      - {pattern: ab, text: bbabb, base: 256, modulus: 1000000007}
    cases: 60
    where: >-
      all(sorted(x) != sorted(pattern) or x == pattern for x in
      (text[i : i + len(pattern)] for i in range(len(text))))
    setup: &positions |
      text, pattern = (x.translate(str.maketrans("ab", "$alphabet"[:2])) for x in (text, pattern))
      positions = [i for i in range(len(text)) if text.startswith(pattern, i)]
    run: $search
    expect: $answer
    points: 3
    hint: A match can begin the text, end it, or overlap another.
  - id: short_text
    title: A text that is shorter than the pattern has no match
    kind: property
    given:
      pattern: {text: ab, size: [3, 5]}
      text: {text: ab, size: [0, 2]}
      base: *base
      modulus: *modulus
    cases: 6
    setup: *positions
    run: $search
    expect: $answer
    points: 1
    builds_on: [finds]
    hint: There is no first window then.
  - id: long_patterns
    title: Long patterns are found
    kind: property
    given:
      before: {text: $alphabet, size: [0, 40]}
      pattern: {text: $alphabet, size: [4, 40]}
      base: *base
      modulus: {one_of: [1000000007, 1000003]}
    setup: |
      text = before + pattern + before[::-1] + pattern + pattern[0]
      positions = [i for i in range(len(text)) if text.startswith(pattern, i)]
    run: $search
    expect: $answer
    points: 2
    builds_on: [finds]
    hint: Keep every number whole, and reduce it at each step.
  # Whatever the hash is, a long text has windows that share the pattern's, unless it is very large.
  - id: no_false_matches
    title: A window with the pattern's hash is not taken on trust
    kind: property
    given:
      length: {one_of: [10, 100, 1000, 30000]}
      state: {int: [0, 3]}
      base: *base
      modulus: {one_of: [3]}
    setup: |
      pattern = "".join(Random(-state - 1).sample("$alphabet" * 8, 12))
      text = pattern[::-1] + "".join(Random(state + 9).choices("$alphabet", k=length))
      positions = [i for i in range(len(text)) if text.startswith(pattern, i)]
    run: $search
    expect: $answer
    seconds: 3
    points: 2
    builds_on: [finds]
    hint: Equal hashes only say that two strings may be equal.
  - id: rolls
    title: Each window's hash comes from the one before
    kind: growth
    size: 50
    run: |
      base, modulus = 256, 1000000007
      # Every window is nearly a match, and has another hash.
      pattern = "$alphabet"[0] * (size // 2) + "$alphabet"[1]
      def work_for(length):
          text = "$alphabet"[0] * length
          return measure(lambda: $search)["steps"] + characters_read(lambda text: $search, text)
      work_for(3 * size) - work_for(size)  # the first window may cost what it likes
    points: 2
    builds_on: [finds]
    hint: Nothing inside the loop over windows may loop over the pattern, except to confirm a match.

mistakes:
  - id: short_text_not_handled
    checks: [short_text]
    when: len(text) < len(pattern)
    explain: The first window is worked out even when the text is too short to have one.
  - id: positions_too_low
    checks: &finding [finds, long_patterns]
    acts_like: |
      positions = [i - 1 for i in positions]
      $answer
    explain: Every position is too low by one. Mind where the statement starts counting.
  - id: positions_too_high
    checks: *finding
    acts_like: |
      positions = [i + 1 for i in positions]
      $answer
    explain: Every position is too high by one. Mind where the statement starts counting.
  - id: last_window_missed
    checks: *finding
    acts_like: |
      positions = [i for i in positions if i + len(pattern) < len(text)]
      $answer
    explain: The loop ends one window early. A text of length n has n - len(pattern) + 1 of them.
  - id: first_window_missed
    checks: *finding
    acts_like: |
      positions = [i for i in positions if i]
      $answer
    explain: The hash is rolled on before the first window has been compared.
  - id: rolls_past_the_end
    checks: *finding
    when: error == 'IndexError'
    explain: After the last window the hash is rolled once more, onto a character that is not there.
  - id: overlaps_skipped
    checks: *finding
    acts_like: |
      found, positions = positions, []
      for i in found:
          if not positions or i >= positions[-1] + len(pattern):
              positions.append(i)
      $answer
    explain: After a match the search jumps past it, but the next match can begin inside it.
  - id: stops_at_first_match
    checks: *finding
    acts_like: |
      positions = positions[:1]
      $answer
    explain: The search ends at the first match, but there may be more.
  - id: rolled_hash_is_wrong
    checks: *finding
    when: |
      subsets = (list(x) for n in range(len(positions)) for x in combinations(positions, n))
      keeping_first = (x for x in subsets if (0 in x) == (0 in positions))
      symptom == 'wrong' and any(same(result, $answer) for positions in keeping_first)
    explain: >-
      The first window is right, and later ones are missed. Check the step that takes out the leaving
      character, and its weight: the base to the power len(pattern) - 1.
  - id: match_not_verified
    checks: [no_false_matches, long_patterns]
    when: |
      with_one_more = (sorted([*positions, i]) for i in range(len(text)) if i not in positions)
      symptom == 'wrong' and (
          set(result) > set(expected) if isinstance(result, list)
          else any(same(result, $answer) for positions in with_one_more)
      )
    explain: A window is reported on the strength of its hash, without comparing all of its characters.
  - id: recomputes_every_window
    essential: 0.5
    checks: [rolls]
    when: symptom == 'wrong'
    explain: Each window is worked out from scratch, so the work is the text's length times the pattern's.
