"""Index loops, explicit powers, bytes glued by hand, and the base-33 polynomial as the spreading hash."""

import struct


def sum_code(text):
    sum = 0
    for i in range(len(text)):
        sum = sum + ord(text[i])
    return sum


def polynomial_code(text, base):
    hash = 0
    pow = 1
    i = len(text) - 1
    while i >= 0:
        hash = hash + ord(text[i]) * pow
        pow = pow * base
        i = i - 1
    return hash


def float_code(x):
    if x == 0:
        return 0
    bytes = struct.pack(">d", x)
    str = ""
    for b in bytes:
        str = str + bin(b)[2:].zfill(8)
    print("bits:", str)
    return int(str, 2)


def compress(code, n):
    answer = code % n
    return answer


def buckets_reached(stride, n):
    count = 1
    bucket = stride % n
    while bucket != 0:
        bucket = (bucket + stride) % n
        count = count + 1
    return count


def spread_hash(text, n):
    return compress(polynomial_code(text, 33), n)


if __name__ == "__main__":
    print(sum_code("He"), polynomial_code("post", 33), buckets_reached(4, 14))
