extends: string_search
title: Finding a motif in DNA
statement: |
  In `find_motif.py`, write `locate_motif(genome, motif, q)` with the Rabin-Karp method. Both strings
  consist of `A`, `C`, `G` and `T`. The motif is never empty, but may be longer than the genome.

  Return the increasing list of all positions at which the motif starts, overlapping ones too. As in
  biology, the first letter is at position 1: `locate_motif("GATATATC", "ATA", 13)` is `[2, 4]`.

  Read each window as a number in base 4, modulo `q`, and roll it on in constant time. Compare letters
  only where the hashes agree. The answer must be exact for every `q >= 2`, however small.
  Do not use `find`, `rfind`, `index`, `rindex` or the `re` module.
functions: [locate_motif]
terms:
  search: locate_motif(text, pattern, modulus)
  answer: "[position + 1 for position in positions]"
  alphabet: ACGT
checks:
  - id: no_library_search
    title: The search is your own
    kind: bans
    points: 1
    methods: [find, rfind, index, rindex]
    imports: [re]
