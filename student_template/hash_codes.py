"""Hash codes and compression. The statement is in hash_codes.md."""


def sum_code(text: str) -> int:
    """Return the sum of the code points."""
    raise NotImplementedError


def polynomial_code(text: str, base: int) -> int:
    """Return s[0]*base^(k-1) + ... + s[k-1], however large that is."""
    raise NotImplementedError


def float_code(x: float) -> int:
    """Return the double's 64 bits as an unsigned integer, with -0.0 the same as 0.0."""
    raise NotImplementedError


def compress(code: int, n: int) -> int:
    """Return the code's bucket, out of n."""
    raise NotImplementedError


def buckets_reached(stride: int, n: int) -> int:
    """Return how many of n buckets the multiples of stride can fall into."""
    raise NotImplementedError


def spread_hash(text: str, n: int) -> int:
    """Return a bucket from 0 to n - 1, spreading even patterned keys evenly."""
    raise NotImplementedError
