# kind: concept; fair: 7.5; mistakes: match_not_verified
class Window:
    def __init__(self, width, base, modulus):
        self.base, self.modulus = base, modulus
        self.drop = pow(base, width, modulus)
        self.value = 0

    def slide(self, new, old):
        self.value = (self.value * self.base + new - old * self.drop) % self.modulus
        return self.value

def fingerprints(text, width, base, modulus):
    if width <= 0:
        raise ValueError(width)
    w = Window(width, base, modulus)
    values = [w.slide(ord(c), ord(text[i - width]) if i >= width else 0) for i, c in enumerate(text)]
    return values[width - 1:]

def find_all(pattern, text, base, modulus):
    [want] = fingerprints(pattern, len(pattern), base, modulus)
    got = fingerprints(text, len(pattern), base, modulus)
    return [i for i, f in enumerate(got) if f == want and text[i] == pattern[0]]
