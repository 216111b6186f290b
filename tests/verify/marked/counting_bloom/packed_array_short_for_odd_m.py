# kind: slip; fair: 8; mistakes:
from math import exp, log
class CountingBloomFilter(object):
  # two counters to a byte
  def __init__(self, m, fns):
    if m < 1: raise ValueError('m')
    if len(fns) < 1: raise ValueError('fns')
    self.size = m; self.fns = fns[:]
    self.mem = bytearray(m // 2)
  def get(self, p):
    return self.mem[p // 2] >> 4 * (p % 2) & 15
  def bump(self, x, d):
    for f in self.fns:
      p = f(x) % self.size
      c = self.get(p)
      if c != 15 and c + d >= 0:
        self.mem[p // 2] += d * 16 ** (p % 2)
  def add(self, x): self.bump(x, 1)
  def remove(self, x):
    if x not in self: raise KeyError(x)
    self.bump(x, -1)
  def __contains__(self, x):
    return min(self.get(f(x) % self.size) for f in self.fns) != 0
  def counters(self): return [self.get(p) for p in range(self.size)]
def overflow_bound(n, k, m, j):
  return exp(j * (1 + log(n * k) - log(j * m)))
