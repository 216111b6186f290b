import math

LARGE = 50_000


def optimal_bits(n: int, p: float) -> int:
    if n >= 1 and 0 < p < 1:
        return math.ceil(-(n * math.log(p)) / math.log(2) ** 2)
    raise ValueError((n, p))


def optimal_hashes(m: int, n: int) -> int:
    if m >= 1 and n >= 1:
        return max(int(m / n * math.log(2) + 0.5), 1)
    raise ValueError((m, n))


def _filled(m: int, throws: int) -> float:
    if m > LARGE:
        return -math.expm1(-throws / m)
    return 1 - (1 - 1 / m) ** throws


def false_positive_rate(m: int, n: int, k: int) -> float:
    if m >= 1 and n >= 0 and k >= 1:
        return _filled(m, k * n) ** k
    raise ValueError((m, n, k))
