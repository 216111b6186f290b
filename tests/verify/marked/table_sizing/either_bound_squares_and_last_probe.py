# kind: several; fair: 5.5; mistakes: one_bound_ignored prime_square_accepted empty_slot_not_counted
import math

SCHEMES = ("linear", "quadratic", "double")


def expected_probes(scheme, load, found):
    if scheme not in SCHEMES:
        raise ValueError("unknown scheme")
    if not 0 < load < 1:
        raise ValueError("impossible load")
    x = 1 / (1 - load)
    if scheme == "linear":
        return (1 + x) / 2 if found else (1 + x * x) / 2
    return math.log(x) / load if found else x


def max_load(scheme, miss_probes, hit_probes):
    lo, hi = 0.0, 1.0
    for _ in range(45):
        mid = (lo + hi) / 2
        miss_ok = expected_probes(scheme, mid, False) <= miss_probes
        hit_ok = expected_probes(scheme, mid, True) <= hit_probes
        if miss_ok or hit_ok:
            lo = mid
        else:
            hi = mid
    return lo


def is_prime(n):
    d = 2
    while d * d < n:
        if n % d == 0:
            return False
        d += 1
    return n > 1


def table_size(items, load):
    if not 0 < load < 1:
        raise ValueError("impossible load")
    n = int(items / load)
    while items / n > load or not is_prime(n):
        n += 1
    return n


def is_good_size(n):
    for base in (2, 10):
        power = 1
        while power <= 2 * n:
            if abs(n - power) * 20 <= power:
                return False
            power *= base
    return is_prime(n)


def mean_probes_to_empty(occupied):
    if all(occupied):
        raise ValueError("table is full")
    n = len(occupied)
    total = 0
    for home in range(n):
        i = home
        while occupied[i]:
            i = (i + 1) % n
            total += 1
    return total / n
