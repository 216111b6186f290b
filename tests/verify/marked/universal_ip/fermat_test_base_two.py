# kind: concept; fair: 9; mistakes: composite_accepted
from operator import mul

hash_ip = lambda a, x, n: sum(map(mul, a, x)) % n

class UniversalIPHash:
  def __init__(me, n, rng):
    if n < 256 or pow(2, n - 1, n) != 1:
      raise ValueError(n)
    me._n = n
    code = rng.randrange(n ** 4)   # number of the member, read in base n
    me._a = tuple(code // n ** i % n for i in range(4))
  @property
  def coefficients(me): return me._a
  def __call__(me, ip): return hash_ip(me._a, ip, me._n)
