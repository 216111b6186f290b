"""Four separate randint draws, the sum written out, and trial division all the way up to n."""


def isPrime(n):
    if n < 2:
        return False
    i = 2
    while i < n:
        if n % i == 0:
            return False
        i = i + 1
    return True


def hash_ip(coefficients, ip, n):
    sum = 0
    sum = sum + coefficients[0] * ip[0]
    sum = sum + coefficients[1] * ip[1]
    sum = sum + coefficients[2] * ip[2]
    sum = sum + coefficients[3] * ip[3]
    return sum % n


class UniversalIPHash:
    def __init__(self, n, rng):
        if n <= 255:
            raise ValueError("n is too small")
        if isPrime(n) == False:
            print("not prime:", n)
            raise ValueError("n is not prime")
        self.n = n
        max = n - 1
        a1 = rng.randint(0, max)
        a2 = rng.randint(0, max)
        a3 = rng.randint(0, max)
        a4 = rng.randint(0, max)
        self.coefficients = [a1, a2, a3, a4]

    def __call__(self, ip):
        hash = hash_ip(self.coefficients, ip, self.n)
        return hash


if __name__ == "__main__":
    import random

    h = UniversalIPHash(257, random.Random(1))
    print(h.coefficients, h((192, 0, 2, 1)))
