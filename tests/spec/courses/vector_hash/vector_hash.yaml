extends: hash_family
title: Hashing colours with a dot product
statement: |
  In `vector_hash.py`, write the class `VectorHash(dimension, buckets)`. Each new object is a fresh
  random member of a universal family on tuples of `dimension` integers from 0 to 255, such as
  colours `(red, green, blue)`.

  With the prime `P = 65537`, the constructor uses the `random` module to draw one coefficient for each
  coordinate, and an offset `b`, all independently and uniformly from 0 to `P - 1`. `bucket_of(vector)`
  returns the integer `(a[0] * vector[0] + a[1] * vector[1] + ... + b) % P % buckets`.

  One object always gives the same bucket for the same vector. For any `buckets >= 1`, prime or not,
  two different vectors must collide under at most `1 / buckets + 1 / P` of the members.
functions: [VectorHash]
terms:
  draw: VectorHash(3, m)
  hash: h.bucket_of(key)
  sizes: [5, 16, 60]
  keys: "[(r, g, b) for r in (0, 1, 2, 64, 128, 255) for g in (0, 1, 2, 64, 128, 255) for b in (0, 1, 2, 64, 128, 255)]"
  bound: 1 / m + 1 / 65537
