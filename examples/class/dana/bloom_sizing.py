# A made-up student's work, for the demo.
"""The formulas typed in step by step, with rounding up by hand and the hash count rounded down."""

from math import *


def optimal_bits(n, p):
    if n < 1:
        raise ValueError("bad n")
    if p <= 0 or p >= 1:
        raise ValueError("bad p")
    top = -1 * n * log(p)
    bottom = log(2) * log(2)
    float = top / bottom
    m = int(float)
    if m < float:
        m = m + 1
    print("m =", m)
    return m


def optimal_hashes(m, n):
    if m < 1 or n < 1:
        raise ValueError("bad m or n")
    k = int(m / n * log(2))
    if k == 0:
        k = 1
    return k


def false_positive_rate(m, n, k):
    if m < 1:
        raise ValueError("bad m")
    if n < 0:
        raise ValueError("bad n")
    if k < 1:
        raise ValueError("bad k")
    zero = (1 - 1 / m) ** (k * n)
    set = 1 - zero
    answer = 1
    i = 0
    while i < k:
        answer = answer * set
        i += 1
    return answer


if __name__ == "__main__":
    print(optimal_bits(1000, 0.01), optimal_hashes(9586, 1000), false_positive_rate(10, 2, 3))
