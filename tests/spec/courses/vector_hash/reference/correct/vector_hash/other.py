"""A member is one number below PRIME ** (dimension + 1), whose digits are the offset and the weights."""

from functools import reduce
from operator import mul
from random import Random


class VectorHash:
    PRIME = 2**16 + 1
    _source = Random()

    def __init__(self, dimension: int, buckets: int) -> None:
        member = self._source.randrange(self.PRIME ** (dimension + 1))
        self._digits = tuple(member // self.PRIME**place % self.PRIME for place in range(dimension + 1))
        self._buckets = buckets

    def bucket_of(self, vector: tuple) -> int:
        terms = map(mul, self._digits, (1, *vector))
        return reduce(lambda x, y: (x + y) % self.PRIME, terms, 0) % self._buckets
