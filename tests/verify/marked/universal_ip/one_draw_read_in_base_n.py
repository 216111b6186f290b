# kind: correct; fair: 10; mistakes:
from operator import mul

hash_ip = lambda a, x, n: sum(map(mul, a, x)) % n

class UniversalIPHash:
  def __init__(me, n, rng):
    if n < 256 or any(n % d == 0 for d in range(2, int(n ** .5) + 1)):
      raise ValueError(n)
    me._n = n
    code = rng.randrange(n ** 4)   # number of the member, read in base n
    me._a = tuple(code // n ** i % n for i in range(4))
  @property
  def coefficients(me): return me._a
  def __call__(me, ip): return hash_ip(me._a, ip, me._n)
