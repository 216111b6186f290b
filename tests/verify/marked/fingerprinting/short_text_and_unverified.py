# kind: several; fair: 6; mistakes: short_text_not_handled match_not_verified
def fingerprints(text, width, base, modulus):
    if width < 1:
        raise ValueError("width must be positive")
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
        if h == goal:
            found.append(i)
    return found
