"""From keys to integers, and from integers to buckets."""

import struct
from math import gcd


def sum_code(text: str) -> int:
    """Return the sum of the code points."""
    return sum(map(ord, text))


def polynomial_code(text: str, base: int) -> int:
    """Return s[0]*base^(k-1) + ... + s[k-1], however large that is."""
    code = 0
    for character in text:  # Horner's rule
        code = code * base + ord(character)
    return code


def float_code(x: float) -> int:
    """Return the double's 64 bits as an unsigned integer, with -0.0 the same as 0.0."""
    # Equal keys must have equal codes, and the two zeros are equal.
    return int.from_bytes(struct.pack(">d", 0.0 if x == 0 else x), "big")


def compress(code: int, n: int) -> int:
    """Return the code's bucket, out of n."""
    return code % n


def buckets_reached(stride: int, n: int) -> int:
    """Return how many of n buckets the multiples of stride can fall into."""
    return n // gcd(stride, n)


def spread_hash(text: str, n: int) -> int:
    """Return a bucket from 0 to n - 1, spreading even patterned keys evenly."""
    # Every character counts, and so does its position.
    return compress(polynomial_code(text, 33), n)
