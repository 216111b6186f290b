"""One randrange for each byte, trial division up to n, and three nested loops over pairs and functions."""


class UniversalHash:
    def __init__(self, n, length, rng):
        ok = n > 255
        i = 2
        while ok and i < n:
            if n % i == 0:
                ok = False
            i = i + 1
        if not ok:
            raise ValueError("n must be a prime bigger than 255")
        self.n = n
        self.coefficients = []
        while len(self.coefficients) < length:
            self.coefficients.append(rng.randrange(0, n))

    def __call__(self, bytes):
        if len(bytes) != len(self.coefficients):
            print("wrong length", len(bytes))
            raise ValueError("wrong length")
        sum = 0
        for i in range(len(bytes)):
            sum = sum + bytes[i] * self.coefficients[i]
        return sum % self.n


def is_universal(family, universe, n):
    keys = list(universe)
    for i in range(len(keys)):
        for j in range(i + 1, len(keys)):
            same = 0
            for f in family:
                if f(keys[i]) == f(keys[j]):
                    same = same + 1
            if same * n > len(family):
                print("bad pair", i, j)
                return False
    return True


if __name__ == "__main__":
    import random

    print(UniversalHash(257, 3, random.Random(5))(b"abc"))
