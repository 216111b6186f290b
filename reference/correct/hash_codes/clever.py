"""A divide-and-conquer polynomial, float bits from frexp, and FNV-1a mixed and reduced by multiply-shift."""

from functools import reduce
from math import frexp, gcd, isinf, ldexp
from operator import mod

_MASK = (1 << 64) - 1

compress = mod


def sum_code(text, /):
    return sum(map(ord, text))


def polynomial_code(text, base, /):
    if len(text) < 2:
        return sum_code(text)
    half = len(text) // 2
    return polynomial_code(text[:-half], base) * base**half + polynomial_code(text[-half:], base)


def float_code(x, /):
    sign, size = (x < 0) << 63, abs(x)  # -0.0 is not below zero
    if isinf(size):
        return sign | 0x7FF << 52
    if size < 2.0**-1022:
        return sign | int(ldexp(size, 1074))
    fraction, exponent = frexp(size)
    # The hidden bit carries into the exponent field and supplies the last 1 of its bias.
    return sign | ((exponent + 1021) << 52) + int(ldexp(fraction, 53))


def buckets_reached(stride, n, /):
    return n // gcd(stride, n)


def spread_hash(text, n, /):
    state = reduce(lambda h, point: (h ^ point) * 0x100000001B3 & _MASK, map(ord, text), 0xCBF29CE484222325)
    for multiplier in (0xFF51AFD7ED558CCD, 0xC4CEB9FE1A85EC53):
        state = (state ^ state >> 33) * multiplier & _MASK
    return state * n >> 64
