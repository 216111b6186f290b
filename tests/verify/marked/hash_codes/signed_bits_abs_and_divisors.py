# kind: several; fair: 6.5; mistakes: bits_read_as_signed sign_dropped only_divisors_considered
import struct


def sum_code(text):
    return sum(ord(c) for c in text)


def polynomial_code(text, base):
    code = 0
    for c in text:
        code = code * base + ord(c)
    return code


def float_code(x):
    if x == 0:
        x = 0.0
    return struct.unpack(">q", struct.pack(">d", x))[0]


def compress(code, n):
    return abs(code) % n


def buckets_reached(stride, n):
    return n // stride if n % stride == 0 else n


def spread_hash(text, n):
    return compress(polynomial_code(text, 33), n)
