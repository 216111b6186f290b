# kind: correct; fair: 10; mistakes:
def hash_ip(coefficients, ip, n):
    a1, a2, a3, a4 = coefficients
    x1, x2, x3, x4 = ip
    return (a1*x1 % n + a2*x2 % n + a3*x3 % n + a4*x4 % n) % n

class UniversalIPHash():
    def __init__(self, n, rng):
        if n <= 255:
            raise ValueError("too small")
        for d in range(2, n):
            if n % d == 0:
                raise ValueError("not prime")
        self.n = n
        self.coefficients = []
        while len(self.coefficients) < 4:
            a = rng.getrandbits(n.bit_length())
            if a < n:
                self.coefficients.append(a)

    def __call__(self, ip):
        return hash_ip(self.coefficients, ip, self.n)
