# kind: slip; fair: 8; mistakes:
def fingerprints(text, width, base, modulus):
    if width < 1:
        raise ValueError("width must be positive")
    if len(text) < width:
        return []
    lead = pow(base, width - 1, modulus)
    h = 0
    for i in range(width):
        h = (h * base + ord(text[i])) % modulus
    result = [h]
    for i in range(width, len(text)):
        h = ((h - ord(text[i - width]) * lead) * base + ord(text[i])) % modulus
        result.append(h)
    return result


def find_all(pattern, text, base, modulus):
    if not pattern:
        raise ValueError("empty pattern")
    m = len(pattern)
    goal = fingerprints(pattern, m, base, modulus)[0]
    found = []
    for i, h in enumerate(fingerprints(text, m, base, modulus)):
        if h == goal and text[i:i + m] == pattern
            found.append(i)
    return found
