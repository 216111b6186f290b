# kind: correct; fair: 10; mistakes:
import math


def sum_code(text):
    return sum(ord(c) for c in text)


def polynomial_code(text, base):
    code = 0
    for c in text:
        code = code * base + ord(c)
    return code


def float_code(x):
    if x == 0:
        return 0
    sign = (x < 0) << 63
    if math.isinf(x):
        return sign | 2047 << 52
    fraction, exponent = math.frexp(abs(x))
    if exponent < -1021:  # subnormal
        return sign | int(math.ldexp(abs(x), 1074))
    return sign | (exponent + 1022) << 52 | int(fraction * 2 ** 53) - 2 ** 52


def compress(code, n):
    return code % n


def buckets_reached(stride, n):
    steps = 1
    while steps * stride % n:
        steps += 1
    return steps


def spread_hash(text, n):
    return compress(polynomial_code(text, 33), n)
