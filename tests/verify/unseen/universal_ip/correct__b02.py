import hashlib
import itertools


class NotUsable(ValueError):
    pass


def hash_ip(coefficients, ip, n):
    total = 0
    for bit in range(7, -1, -1):
        total = (2 * total + sum(a for a, x in zip(coefficients, ip) if x >> bit & 1)) % n
    return total


def _prime(n):
    # Bases 2 and 3 decide every n below 1,373,653.
    s = ((n - 1) & (1 - n)).bit_length() - 1
    d = (n - 1) >> s
    return n % 2 == 1 and all(
        pow(b, d, n) == 1 or any(pow(b, d << r, n) == n - 1 for r in range(s)) for b in (2, 3))


def UniversalIPHash(n, rng):
    """A plain function, with coefficients sampled by rejection from a digest stream."""
    if n <= 255 or not _prime(n):
        raise NotUsable(n)
    seed, mask = rng.randbytes(24), (1 << n.bit_length()) - 1
    stream = (int.from_bytes(hashlib.sha256(seed + b"%d" % i).digest()[:4], "big") & mask
              for i in itertools.count())
    drawn = list(itertools.islice((v for v in stream if v < n), 4))

    def member(ip):
        return hash_ip(drawn, ip, n)

    member.coefficients = list(drawn)
    return member
