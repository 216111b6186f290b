# Mutants that the contract allows: for each problem, a reason and the changed lines.
format: 1
chaining: {}
linear_probing:
  The home is reduced again in the next line, and Python counts a negative index from the end:
    - home = self._hash_fn(key) + capacity
    - home = self._hash_fn(key) - capacity
    - index = (home + i) - capacity
  No pair equals None or a string:
    - "if slot == EMPTY or slot is DELETED:"
    - "if slot == EMPTY:"
    - "if slot is EMPTY or slot == DELETED:"
universal_ip:
  255 and 256 are not prime:
    - "if n < 255 or not _has_no_divisor(n):"
    - "if n <= 254 or not _has_no_divisor(n):"
    - "if n <= 256 or not _has_no_divisor(n):"
  Trying more divisors below n changes nothing:
    - return all((n % d for d in range(2, isqrt(n) + 2)))
    - return all((n % d for d in range(2, isqrt(n) << 1)))
  Both sequences always have four parts:
    - return sum((a * x for a, x in zip(coefficients, ip, strict=False))) % n
bloom_sizing:
  The logarithm raises ValueError itself when p is not positive:
    - "if n < 1 or not -1 < p < 1:"
    - "if n < 1 or not 0 != p < 1:"
    - "if n < 1 or not 0 <= p < 1:"
    - "if n < 1 or not 0 is not p < 1:"
bloom_filter:
  A digest or salt of another length is as good:
    - digest = blake2b(salt + text.encode('utf-8'), digest_size= 7).digest()
    - digest = blake2b(salt + text.encode('utf-8'), digest_size= 9).digest()
    - return [_salted_hash(m, rng.randbytes( 15)) for _ in range(k)]
    - return [_salted_hash(m, rng.randbytes( 17)) for _ in range(k)]
