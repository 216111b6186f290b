# kind: slip; fair: 8.5; mistakes:
from fractions import Fraction

def prime(n):
    i = 2
    while i * i <= n and n % i != 0:
        i = i + 1
    return i * i > n

class UniversalHash:
    def __init__(self, n, length, rng):
        if n < 256 or not prime(n):
            raise ValueError("bad n")
        self.n = n
        self.length = length
        self.coefficients = ()
        for i in range(length):
            self.coefficients += (rng.choice(range(n)),)
    def __call__(self, key):
        if len(key) != self.length:
            raise ValueError("bad key")
        def dot(i):
            if i == self.length:
                return 0
            return (self.coefficients[i] * key[i] + dot(i + 1)) % self.n
        return dot(0)

def is_universal(family, universe, n):
    for i in range(len(universe) - 1):
        for j in range(i):
            count = 0
            for h in family:
                if h(universe[i]) == h(universe[j]):
                    count += 1
            if count > Fraction(len(family), n):
                return False
    return True
