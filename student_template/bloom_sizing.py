"""Sizing a Bloom filter. The statement is in bloom_sizing.md."""


def optimal_bits(n: int, p: float) -> int:
    """Return the bits that n items need for rate p. Raise ValueError for bad arguments."""
    raise NotImplementedError


def optimal_hashes(m: int, n: int) -> int:
    """Return the best number of hash functions. Raise ValueError for bad arguments."""
    raise NotImplementedError


def false_positive_rate(m: int, n: int, k: int) -> float:
    """Return the chance that an absent item looks present. Raise ValueError for bad arguments."""
    raise NotImplementedError
