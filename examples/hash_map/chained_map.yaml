extends: hash_map.yaml
title: A hash map with chains, and the mode
interface:
  table:
    model: chaining
    growth: {before: load >= 1}
    probe_order: false
functions: [find_mode]
checks:
  - id: finds_modes
    title: find_mode gives the commonest values, and their count
    kind: property
    given: {words: {list: {one_of: [a, b, ab, ba, "2"]}, size: [1, 12]}}
    run: modes_in_order(find_mode(DynamicArray(words)))
    expect: "[sorted({x for x in words if words.count(x) == max(map(words.count, words))}), max(map(words.count, words))]"
    points: 2
  - id: modes_in_linear_work
    title: find_mode takes linear work
    kind: growth
    size: 30
    run: >-
      measure(lambda: find_mode(DynamicArray(map(chr, range(200, 200 + size)))))["steps"]
    builds_on: [finds_modes]
