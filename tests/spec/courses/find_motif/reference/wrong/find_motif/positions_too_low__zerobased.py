# Bug: positions are counted from 0, though the statement counts from 1.
CODE = {"A": 0, "C": 1, "G": 2, "T": 3}


def locate_motif(genome, motif, q):
    n, m = len(genome), len(motif)
    if m > n:
        return []
    high = pow(4, m - 1, q)
    motif_hash = window_hash = 0
    for i in range(m):
        motif_hash = (motif_hash * 4 + CODE[motif[i]]) % q
        window_hash = (window_hash * 4 + CODE[genome[i]]) % q

    sites = []
    for start in range(n - m + 1):
        if window_hash == motif_hash and genome[start : start + m] == motif:
            sites.append(start)
        if start < n - m:
            window_hash = ((window_hash - CODE[genome[start]] * high) * 4 + CODE[genome[start + m]]) % q
    return sites
