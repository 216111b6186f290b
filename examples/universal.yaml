extends: hash_family
title: The Carter-Wegman family
statement: |
  In `universal.py`, write `random_hash(m)`. It draws `a` from 1 to 10,006 and `b` from 0 to 10,006,
  and returns the function `(a * key + b) % 10007 % m`, for keys below 10,007.
functions: [random_hash]
terms:
  draw: random_hash(m)
  hash: h(key)
  universe: 10007
