# kind: concept; fair: 8.5; mistakes:
import math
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
    return struct.unpack(">I", struct.pack(">f", x))[0]


def compress(code, n):
    return code % n


def buckets_reached(stride, n):
    return n // math.gcd(stride, n)


def spread_hash(text, n):
    return compress(polynomial_code(text, 33), n)
