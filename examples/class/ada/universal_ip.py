# A made-up student's work, for the demo.
"""One rejection-sampled draw below n**4 split into base-n digits, with Miller-Rabin."""

from collections import namedtuple
from operator import mul

Coefficients = namedtuple("Coefficients", "a1 a2 a3 a4")


class BadModulus(ValueError):
    """The family is universal only for a prime above 255."""


def _is_prime_above_255(n):
    """These four witnesses decide every n below 3,215,031,751."""
    if n <= 255 or not n & 1:
        return False
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(
        pow(a, odd, n) == 1 or any(pow(a, odd << r, n) == n - 1 for r in range(twos))
        for a in (2, 3, 5, 7)
    )


def hash_ip(coefficients, ip, n, /):
    return sum(map(mul, coefficients, ip)) % n


class UniversalIPHash:
    __slots__ = ("_n", "_member")

    def __init__(self, n, rng, /):
        if not _is_prime_above_255(n):
            raise BadModulus(n)
        members = n**4
        while (member := rng.getrandbits(members.bit_length())) >= members:
            pass
        self._n, self._member = n, member

    @property
    def coefficients(self):
        return Coefficients._make(self._member // self._n**i % self._n for i in range(4))

    def __call__(self, ip, /):
        return hash_ip(self.coefficients, ip, self._n)
