extends: sized_bloom_filter
title: What the crawler has seen
statement: |
  In `seen_urls.py`, write the counting Bloom filter `SeenUrls(num_counters, num_hashes, seed)`, with
  exactly that many counters, and that many hash functions of your own (`hashlib` is allowed).
  The integer `seed` picks the functions: the same
  seed gives the same ones, and another seed gives others. Store only the counters, never the URLs.
  A new filter is empty, and filters do not affect each other. The arguments are always valid.

  - `record(url)` adds one visit to a URL, which may be any string.
  - `expire(url)` takes one visit away. If `probably_seen(url)` is false, it does nothing.
  - `probably_seen(url)` is true while the URL has a visit left. Counters never overflow.

  With `n` URLs in `m` counters under `k` functions, about `(1 - e^(-kn/m))^k` of all other URLs may
  be reported as seen, also where they are very much alike. Expired visits leave no trace.
interface:
  filter:
    new: SeenUrls(m, k, seed)
    insert: t.record(key)
    remove: t.expire(key)
    contains: t.probably_seen(key)
    invalid_raises: null
drop: [refuses_bad_arguments]
checks:
  - id: ignores_absent_urls
    title: expire does nothing for a URL that was not seen
    kind: examples
    builds_on: [remembers]
    examples:
      - |
        seen = SeenUrls(1000, 3, 7)
        seen.expire("a")
        seen.record("a")
        seen.probably_seen("a") == True
