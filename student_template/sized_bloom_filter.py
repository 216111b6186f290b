"""A Bloom filter that sizes itself. The statement is in sized_bloom_filter.md."""


class SizedBloomFilter:
    """A filter that errs at the rate p, once it holds n items."""

    def __init__(self, n: int, p: float) -> None:
        """Make an empty filter. Raise ValueError unless n >= 1 and 0 < p < 1."""
        raise NotImplementedError

    def add(self, item: str) -> None:
        """Set the item's bits."""
        raise NotImplementedError

    def __contains__(self, item: str) -> bool:
        """Return whether all of the item's bits are set."""
        raise NotImplementedError
