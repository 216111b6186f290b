"""Rabin-Karp search."""

BASE, MODULUS = 256, 101


def rabin_karp(text: str, pattern: str) -> int:
    """Return the first position at which the pattern starts, or -1."""
    width = len(pattern)
    if width > len(text):
        return -1
    wanted, window = _hash(pattern), _hash(text[:width])
    weight = pow(BASE, width - 1, MODULUS)
    for i in range(len(text) - width + 1):
        if window == wanted and text[i : i + width] == pattern:
            return i
        if i + width < len(text):
            window = ((window - ord(text[i]) * weight) * BASE + ord(text[i + width])) % MODULUS
    return -1


def _hash(text: str) -> int:
    code = 0
    for character in text:
        code = (code * BASE + ord(character)) % MODULUS
    return code
