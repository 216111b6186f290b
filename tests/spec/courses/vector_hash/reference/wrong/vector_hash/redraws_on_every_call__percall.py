# Bug: the coefficients are drawn in bucket_of, so one object gives a vector changing buckets.
import random

P = 65537


class VectorHash:
    def __init__(self, dimension, buckets):
        self.dimension = dimension
        self.buckets = buckets
        self.offset = random.randint(0, P - 1)

    def bucket_of(self, vector):
        total = self.offset
        for i in range(self.dimension):
            total += random.randint(0, P - 1) * vector[i]
        return total % P % self.buckets
