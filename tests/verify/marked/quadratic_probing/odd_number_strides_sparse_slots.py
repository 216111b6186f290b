# kind: correct; fair: 10; mistakes:
class QuadraticProbingTable:
    # cells: slot number -> (key, value), or () once deleted
    def __init__(t, m, h):
        if m < 1: raise ValueError('m')
        t.m = m; t.h = h; t.cells = {}

    def go(t, k):
        s = t.h(k) % t.m
        free = None
        # i*i and (m-i)*(m-i) are the same slot, so half the probes see them all
        for odd in range(1, 2 * (t.m // 2 + 1), 2):
            c = t.cells.get(s)
            if c and c[0] == k: return True, s
            if not c and free is None: free = s
            if c is None: break
            s = (s + odd) % t.m
        return False, free

    def insert(t, k, v):
        s = t.go(k)[1]
        if s is None: raise OverflowError('path full')
        t.cells[s] = (k, v)

    def find(t, k):
        hit, s = t.go(k)
        if hit: return t.cells[s][1]

    def remove(t, k):
        hit, s = t.go(k)
        if hit:
            v = t.cells[s][1]
            t.cells[s] = ()
            return v

    def __len__(t):
        return sum(1 for c in t.cells.values() if c)

    def slots(t):
        return [(t.cells[s] or 'DELETED') if s in t.cells else None for s in range(t.m)]
