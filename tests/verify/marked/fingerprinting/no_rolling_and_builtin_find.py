# kind: dodge; fair: 4; mistakes: recomputes_every_window
def code(s, base, modulus):
    h = 0
    for ch in s:
        h = (h * base + ord(ch)) % modulus
    return h

def fingerprints(text, width, base, modulus):
    if width < 1:
        raise ValueError
    return [code(text[i:i + width], base, modulus) for i in range(len(text) - width + 1)]

def find_all(pattern, text, base, modulus):
    if pattern == "":
        raise ValueError
    spots = []
    at = text.find(pattern)
    while at != -1:
        spots.append(at)
        at = text.find(pattern, at + 1)
    return spots
