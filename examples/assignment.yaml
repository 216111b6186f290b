format: 1
title: Hashing, part one
problems:
  - chaining
  - problem: linear_probing
    weight: 2
    hidden: [reuses_deleted_slots]
  - universal_ip
  - bloom_sizing
  - bloom_filter
