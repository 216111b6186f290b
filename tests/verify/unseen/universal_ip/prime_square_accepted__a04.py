from math import sqrt


def checkPrime(num):
    if num < 2:
        return False
    for i in range(2, int(sqrt(num))):
        if num % i == 0:
            return False
    return True


def hash_ip(coefficients, ip, n):
    total = 0
    for i in range(4):
        total += coefficients[i] * ip[i]
    return total % n


class UniversalIPHash:
    def __init__(self, n, rng):
        if n <= 255:
            raise ValueError("n has to be bigger than 255")
        if checkPrime(n) == False:
            raise ValueError("n has to be prime")
        self.n = n
        self.coefficients = []
        for i in range(4):
            self.coefficients.append(rng.randint(0, n - 1))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
