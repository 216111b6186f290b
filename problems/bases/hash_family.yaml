# A universal family in any form. A spec gives `functions`, and these terms.
extends: ../common/general.yaml
title: A universal family
terms:
  # Python on `m`, and on `rng` if it is taken, that gives one member.
  draw: null
  # Its value on a key.
  hash: h(key)
  # The numbers of buckets to try. Keys are below `universe`, unless `keys` lists others.
  sizes: [7, 16, 50]
  universe: 10007
  keys: >-
    [x % $universe for x in [*range(40), *range(-12, 0), *range(0, 30 * m, m),
    *(2**i + j for i in range(5, 32) for j in (0, 1)), *range(0, $universe, 1 + $universe // 24)]]
  bound: 1 / m

checks:
  - id: in_range
    title: A member gives a bucket for every key
    kind: property
    given: &member {m: {one_of: $sizes}, state: {int: [0, 1e6]}, start: {int: [0, 200]}}
    setup: &few keys = (list($keys) * 200)[start:][:12]
    cases: 20
    run: |
      import random
      random.seed(state)
      rng = Random(state)
      h = $draw
      [$hash for key in keys]
    holds: are_ints(result, len(keys), m)
    says: whole numbers from 0 to {m - 1}
    points: 2
    hint: The reduction modulo m comes last.
  - id: stays_the_same
    title: A member stays the same function
    kind: property
    given: *member
    setup: *few
    cases: 8
    run: |
      import random
      random.seed(state)
      rng = Random(state)
      h = $draw
      before, again = [[$hash for key in keys] for _ in range(2)]
      other = $draw
      [before, again, [$hash for key in keys]]
    holds: result[0] == result[1] == result[2]
    says: the same values each time, also after another member is drawn
    points: 2
    builds_on: [in_range]
    hint: Choose a member's numbers once, when it is drawn, and keep them with it.
  - id: is_universal
    title: No two keys collide more often than the bound allows
    kind: worst_pair
    run: |
      import random
      random.seed(rng.random())
      h = $draw
      [$hash for key in keys]
    sizes: $sizes
    keys: $keys
    bound: $bound
    seconds: 3
    points: 6
    builds_on: [in_range]
    hint: Work out on paper when these two keys collide, and how many members that is.

mistakes:
  - id: value_out_of_range
    checks: [in_range, is_universal]
    when: symptom == 'wrong' and all(isinstance(x, int) for x in result)
    explain: A member gives a number outside 0..m-1.
  - id: redraws_on_every_call
    essential: 0.4
    checks: [stays_the_same]
    when: symptom == 'wrong' and result[0] != result[1]
    explain: A member gives different values for one key, so a table could never find it again.
  - id: shared_state
    checks: [stays_the_same]
    when: symptom == 'wrong' and result[0] != result[2]
    explain: Drawing a member changes the earlier ones, because their numbers are kept in one place.
  - id: not_random
    essential: 0.4
    checks: [is_universal]
    when: members == 1
    explain: Every member is the same function, so keys that collide once collide always.
  - id: too_few_members
    essential: 0.6
    checks: [is_universal]
    when: members and members <= m
    explain: There are only a few different members, so some pair collides under a large share of them.
  - id: pair_always_collides
    checks: [is_universal]
    when: rate == 1
    explain: >-
      These keys collide under every member, so what tells them apart is lost. A modulus that is too
      small or comes too early does that, and so does a part of the key that is never used.
