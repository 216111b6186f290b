# kind: concept; fair: 8.5; mistakes: draws_without_replacement
from operator import mul

hash_ip = lambda a, x, n: sum(map(mul, a, x)) % n

class UniversalIPHash:
  def __init__(me, n, rng):
    if n < 256 or any(n % d == 0 for d in range(2, int(n ** .5) + 1)):
      raise ValueError(n)
    me._n = n
    me._a = tuple(rng.sample(range(n), 4))
  @property
  def coefficients(me): return me._a
  def __call__(me, ip): return hash_ip(me._a, ip, me._n)
