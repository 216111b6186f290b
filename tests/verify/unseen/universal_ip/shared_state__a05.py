def hash_ip(coefficients, ip, n):
    h = 0
    for a, x in zip(coefficients, ip):
        h = (h + a * x) % n
    return h


class UniversalIPHash:
    n = 0
    coefficients = [0, 0, 0, 0]

    def __init__(self, n, rng):
        if not self.valid_size(n):
            raise ValueError("need a prime greater than 255")
        self.n = n
        for i in range(4):
            self.coefficients[i] = rng.randrange(n)

    @staticmethod
    def valid_size(n):
        if n <= 255 or n % 2 == 0:
            return False
        return all(n % f for f in range(3, int(n ** 0.5) + 2, 2))

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
