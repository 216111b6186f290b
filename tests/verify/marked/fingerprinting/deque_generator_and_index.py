# kind: correct; fair: 10; mistakes:
from collections import deque

def _roll(text, width, base, modulus):
    inside, h, top = deque(), 0, pow(base, width - 1, modulus)
    for point in map(ord, text):
        inside.append(point)
        h = (h * base + point) % modulus
        if len(inside) == width:
            yield h
            h -= top * inside.popleft()

def fingerprints(text, width, base, modulus):
    if width < 1:
        raise ValueError("no such window")
    return tuple(_roll(text, width, base, modulus))

def find_all(pattern, text, base, modulus):
    index = {}
    for at, f in enumerate(fingerprints(text, len(pattern), base, modulus)):
        index.setdefault(f, []).append(at)
    suspects = index.get(next(_roll(pattern, len(pattern), base, modulus)), ())
    return tuple(at for at in suspects if all(text[at + j] == c for j, c in enumerate(pattern)))
