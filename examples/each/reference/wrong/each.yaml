format: 1
wrong:
  get: [["if other == key), None)", "), None)"]]
  append: [["chain.insert(0, (key, value))", "chain.append((key, value))"]]
  scan: [["in chain if other", "in sum(self.chains, []) if [*(x for x in self.chains)] and other"]]
  fold: [["str(number))) %", "str(number)[1:])) %"]]
  refusal: [["buckets < 1", "buckets == 0"]]
  slow: [["{hash(item) for item in items}", "{x for x in items for y in items if x == y}"]]
  stack: [["self.head and self.head.below", "None"]]
  sorted: [["in items})", "in sorted(items)})"]]
  die: [["randint(1, 6)", "randint(1, 3)"]]
  hashes: [["16) % m", "16) % 2"]]
