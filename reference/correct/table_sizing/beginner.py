"""If-ladders, bisection for the load, trial division, and a walk from every home slot."""

import math


def check(scheme):
    if scheme != "linear" and scheme != "quadratic" and scheme != "double":
        raise ValueError("unknown scheme")


def prime(n):
    if n < 2:
        return False
    i = 2
    while i * i <= n:
        if n % i == 0:
            return False
        i = i + 1
    return True


def expected_probes(scheme, load, found):
    check(scheme)
    if load <= 0 or load >= 1:
        raise ValueError("bad load")
    L = load
    if scheme == "linear":
        if found:
            return (1 + 1 / (1 - L)) / 2
        else:
            return (1 + 1 / ((1 - L) * (1 - L))) / 2
    else:
        if found:
            return math.log(1 / (1 - L)) / L
        else:
            return 1 / (1 - L)


def max_load(scheme, miss_probes, hit_probes):
    check(scheme)
    min = 0.0
    max = 1.0
    while max - min > 0.00000001:
        mid = (min + max) / 2
        if expected_probes(scheme, mid, False) <= miss_probes and expected_probes(scheme, mid, True) <= hit_probes:
            min = mid
        else:
            max = mid
    print("between", min, max)
    return min


def table_size(items, load):
    if load <= 0 or load >= 1:
        raise ValueError("bad load")
    n = int(items / load) - 2
    while True:
        if prime(n):
            if items / n <= load:
                return n
        n = n + 1


def is_good_size(n):
    if prime(n) == False:
        return False
    for base in [2, 10]:
        pow = 1
        while pow < n * 2:
            if abs(n - pow) <= 0.05 * pow:
                return False
            pow = pow * base
    return True


def mean_probes_to_empty(occupied):
    if False not in occupied:
        raise ValueError("no empty slot")
    sum = 0
    for home in range(len(occupied)):
        i = home
        sum = sum + 1
        while occupied[i]:
            i = (i + 1) % len(occupied)
            sum = sum + 1
    return sum / len(occupied)


if __name__ == "__main__":
    print(max_load("linear", 13, 10), table_size(1000, 0.8))
