# Bug: the sum is never reduced modulo P, so the family fails when buckets is not prime.
import random

P = 65537


class VectorHash:
    def __init__(self, dimension, buckets):
        self.dimension = dimension
        self.buckets = buckets
        self.coefficients = [random.randint(0, P - 1) for _ in range(dimension)]
        self.offset = random.randint(0, P - 1)

    def bucket_of(self, vector):
        total = self.offset
        for i in range(self.dimension):
            total += self.coefficients[i] * vector[i]
        return total % self.buckets
