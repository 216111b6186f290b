# Bug: [draw] * dimension repeats one coefficient, so permuted vectors always collide.
import random

P = 65537


class VectorHash:
    def __init__(self, dimension, buckets):
        self.dimension = dimension
        self.buckets = buckets
        self.coefficients = [random.randint(0, P - 1)] * dimension
        self.offset = random.randint(0, P - 1)

    def bucket_of(self, vector):
        total = self.offset
        for i in range(self.dimension):
            total += self.coefficients[i] * vector[i]
        return total % P % self.buckets
