extends: string_search
title: Rabin-Karp
statement: |
  In `rabin_karp.py`, write `rabin_karp(text, pattern)`, with a rolling hash. It returns the first
  position at which the pattern starts, or -1. The pattern is never empty.
functions: [rabin_karp]
terms:
  search: rabin_karp(text, pattern)
  answer: positions[0] if positions else -1
