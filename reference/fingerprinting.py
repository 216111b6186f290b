"""Rabin-Karp: finding a pattern by comparing fingerprints that roll along the text."""


def fingerprints(text: str, width: int, base: int, modulus: int) -> list[int]:
    """Return the polynomial code of every window, modulo modulus."""
    if width < 1:
        raise ValueError("width must be at least 1")
    if len(text) < width:
        return []
    code = 0
    for character in text[:width]:
        code = (code * base + ord(character)) % modulus
    codes = [code]
    leading = pow(base, width - 1, modulus)  # what the window's first character is worth
    for old, new in zip(text, text[width:], strict=False):
        code = ((code - ord(old) * leading) * base + ord(new)) % modulus
        codes.append(code)
    return codes


def find_all(pattern: str, text: str, base: int, modulus: int) -> list[int]:
    """Return every position at which the pattern starts. Raise ValueError if it is empty."""
    [wanted] = fingerprints(pattern, len(pattern), base, modulus)
    # Different strings can share a fingerprint, so each match is confirmed.
    return [
        start
        for start, code in enumerate(fingerprints(text, len(pattern), base, modulus))
        if code == wanted and text.startswith(pattern, start)
    ]
