extends: common/general.yaml
title: Hash codes and compression
statement: |
  In `hash_codes.py`, write:

  - `sum_code(text)`: the sum of the code points. `"He"` gives 173, and all anagrams collide.
  - `polynomial_code(text, base)`: `s[0]*base^(k-1) + ... + s[k-1]` over the `k` code points,
    however large that is. Base 33 gives 4149734 for `"post"` and 4262854 for `"stop"`. Expect
    bases from 1 to 1,000, and texts of up to 200 characters, the empty one too.
  - `float_code(x)`: the 64 bits of the IEEE 754 double as an unsigned integer, with `-0.0` the
    same as `0.0`. `x` is never NaN.
  - `compress(code, n)`: `code % n`, for any integer code and `n >= 1`. 91 in 20 buckets is 11.
  - `buckets_reached(stride, n)`: how many of `n` buckets the multiples of `stride` can fall
    into, for both from 1 to 10,000. Multiples of 4 reach 7 of 14 buckets and all of 15, which is
    why sizes are prime.
  - `spread_hash(text, n)`: your own function into `0..n-1`, for `n` in 1009, 2003 and 10007. It
    is tried on phone numbers with a shared start or end, multiples of 4 or 1,000 written out,
    anagrams and words, at least 5,000 different keys of each. It may make at most twice the
    colliding pairs that random hashing would. The base-33 polynomial passes; the sum, or the
    first or last three digits, do not.

functions: [sum_code, polynomial_code, float_code, compress, buckets_reached, spread_hash]

checks:
  - id: sum
    title: sum_code adds up the code points
    kind: property
    given: {text: &text {text: "abH 0\0é李😀", size: [0, 12]}}
    cases: 25
    run: sum_code(text)
    expect: sum(map(ord, text))
    hint: A code point is what ord gives, in any alphabet. It is not a byte.
  - id: polynomial
    title: polynomial_code weighs each character by its position
    kind: property
    given: {text: *text, base: {int: [1, 1000]}}
    also: [{text: "the quick brown fox jumps over the lazy dog, and then over it once again", base: 33}]
    run: polynomial_code(text, base)
    expect: sum(ord(c) * base**i for i, c in enumerate(reversed(text)))
    points: 2
    hint: The first character gets the highest power, and nothing is ever cut off.
  - id: float_bits
    title: float_code gives the bits of the double
    kind: property
    given: {x: {float: [-1e308, 1e308]}}
    also: [{x: -0.0}, {x: 0.0}, {x: -1.0}, {x: 0.1}, {x: 5e-324}, {x: -5e-324}]
    run: float_code(x)
    expect: |
      import struct
      struct.unpack(">Q", struct.pack(">d", x + 0.0))[0]
    points: 1.5
    hint: The struct module turns a float into bytes, and bytes into an integer.
  - id: compression
    title: compress is the remainder
    kind: property
    given: {code: {int: [-1e30, 1e30]}, n: {int: [1, 1e6]}}
    run: compress(code, n)
    expect: code % n
    points: 0.5
    hint: Codes can be negative, and too large for a float.
  - id: strides
    title: buckets_reached counts where multiples land
    kind: property
    given: {stride: &small {int: [1, 600]}, n: *small}
    also: [{stride: 6, n: 4}, {stride: 10, n: 1000}, {stride: 12, n: 18}]
    run: buckets_reached(stride, n)
    expect: n // gcd(stride, n)
    points: 1.5
    hint: What do the stride and n have in common?
  - id: worked_examples
    title: The examples in the statement
    kind: examples
    examples:
      - sum_code("He") == 173
      - (sum_code("post") == sum_code("stop")) == True
      - polynomial_code("post", 33) == 4149734
      - polynomial_code("stop", 33) == 4262854
      - float_code(inf) == 0x7FF0000000000000
      - compress(91, 20) == 11
      - buckets_reached(4, 14) == 7
      - buckets_reached(4, 15) == 15
    points: 0.5
  - id: spreads
    title: spread_hash spreads patterned keys
    kind: property
    given:
      n: {one_of: [1009, 2003, 10007]}
      sort: {one_of: [shared start, shared end, multiples of 4, multiples of 1000, anagrams, words]}
    setup: |
      syllables = [c + v for c in "bdgklmnprst" for v in ("a", "e", "i", "ou")]
      keys = {
          "shared start": lambda: [f"415555{i:04}" for i in range(5000)],
          "shared end": lambda: [f"{2000 + i}550100" for i in range(5000)],
          "multiples of 4": lambda: [str(4 * i) for i in range(5000)],
          "multiples of 1000": lambda: [str(1000 * i) for i in range(5000)],
          "anagrams": lambda: ["".join(p) for p in permutations("planets")],
          "words": lambda: ["".join(p) for p in product(syllables, repeat=3)][::17],
      }[sort]()
      limit = len(keys) * (len(keys) - 1) // n
    run: "[[spread_hash(key, n) for key in keys], [spread_hash(key, n) for key in keys[:20]]]"
    holds: |
      homes, again = result
      pairs = sum(size * (size - 1) // 2 for size in Counter(homes).values())
      are_ints(homes, len(keys), n) and again == homes[:20] and pairs <= limit
    says: >-
      the same bucket from 0 to {n - 1} each time, and at most {limit} colliding pairs among
      {len(keys)} keys such as {keys[7]}
    instead: >-
      the buckets ran from {min(result[0])} to {max(result[0])}, with
      {sum(size * (size - 1) // 2 for size in Counter(result[0]).values())} colliding pairs
    seconds: 3
    points: 3
    hint: Every character has to count, and so does its position.

mistakes:
  - id: bytes_for_code_points
    checks: [sum]
    acts_like: sum(text.encode())
    explain: This adds up bytes. Outside ASCII one character is several bytes, but one code point.
  - id: powers_reversed
    checks: [polynomial]
    acts_like: sum(ord(c) * base**i for i, c in enumerate(text))
    explain: The last character gets the highest power here. It should be the first.
  - id: powers_off_by_one
    checks: [polynomial]
    acts_like: expected * base
    explain: Every power is one too high. The last character is not multiplied at all.
  - id: code_truncated
    checks: [polynomial]
    always: result in [expected % 2**bits for bits in (31, 32, 63, 64)] or same(result, float(expected))
    explain: The code is cut to a machine word, or passes through a float. It has to stay exact.
  - id: negative_zero_differs
    checks: [float_bits]
    when: x == 0 and result == 2**63
    explain: 0.0 and -0.0 are equal, so they need one code, although their bits differ.
  - id: bits_read_as_signed
    checks: [float_bits]
    when: result == expected - 2**64
    explain: The bits are read as a signed integer, so negative floats get negative codes.
  - id: sign_dropped
    checks: [compression]
    acts_like: abs(code) % n
    explain: Taking the sign off changes the bucket. In Python the remainder is already never negative.
  - id: only_divisors_considered
    checks: [strides]
    acts_like: n // stride if n % stride == 0 else n
    explain: A stride need not divide n to miss buckets. Any shared factor is enough.
  - id: hash_ignores_order
    checks: [spreads]
    when: attempt('all(spread_hash("1234567", n) == spread_hash("7624531", n) != spread_hash("1234568", n) for n in (1009, 10007))') is True
    explain: The characters are only added up, so anagrams collide and all short keys crowd together.
  - id: hash_ignores_part_of_key
    checks: [spreads]
    when: attempt('any(len({spread_hash("0" * i + d + "0" * (9 - i), 10007) for d in "123"}) == 1 for i in range(10))') is True
    explain: Some positions of the key make no difference, and keys that differ only there all collide.
