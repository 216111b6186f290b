# kind: concept; fair: 7; mistakes:
from struct import pack

sum_code = lambda s: sum(map(ord, s))

def polynomial_code(s, a):
    return sum(ord(s[i]) * a ** (len(s) - 1 - i) for i in range(len(s)))

def float_code(x):
    return int(pack("!d", x + 0.0).hex(), 16)

def compress(code, n):
    return divmod(code, n)[1]

def buckets_reached(stride, n):
    return len({stride * i % n for i in range(n)})

def spread_hash(s, n):
    return sum(i * ord(c) for i, c in enumerate(s, 1)) % n
