"""Fingerprints come from a generator, which shifts a letter in before it takes the oldest out."""

from collections import deque


def digit(base):
    """Two bits of the ASCII code tell A, C, G and T apart."""
    return ord(base) >> 1 & 3


def fingerprints(strand, width, q):
    window, value, outgoing = deque(), 0, pow(4, width, q)
    for base in strand:
        window.append(digit(base))
        value = 4 * value + window[-1]
        if len(window) > width:
            value -= outgoing * window.popleft()
        value %= q
        if len(window) == width:
            yield value


def locate_motif(genome: str, motif: str, q: int) -> list:
    (target,) = fingerprints(motif, len(motif), q)
    return [
        site
        for site, value in enumerate(fingerprints(genome, len(motif), q), start=1)
        if value == target and all(genome[site - 1 + j] == base for j, base in enumerate(motif))
    ]
