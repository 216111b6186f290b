"""A rolling hash in while loops, with every match checked letter by letter."""


def fingerprints(text, width, base, modulus):
    if width < 1:
        raise ValueError("width")
    list = []
    if len(text) < width:
        return list
    pow = 1
    for i in range(width - 1):
        pow = pow * base % modulus
    hash = 0
    i = 0
    while i < width:
        hash = (hash * base + ord(text[i])) % modulus
        i = i + 1
    list.append(hash)
    while i < len(text):
        hash = hash - ord(text[i - width]) * pow
        hash = hash * base
        hash = hash + ord(text[i])
        hash = hash % modulus
        list.append(hash)
        i = i + 1
    return list


def find_all(pattern, text, base, modulus):
    if len(pattern) == 0:
        raise ValueError("empty pattern")
    want = fingerprints(pattern, len(pattern), base, modulus)[0]
    all = fingerprints(text, len(pattern), base, modulus)
    found = []
    for i in range(len(all)):
        if all[i] == want:
            j = 0
            while j < len(pattern) and text[i + j] == pattern[j]:
                j = j + 1
            if j == len(pattern):
                found.append(i)
    print(len(found), "matches")
    return found


if __name__ == "__main__":
    print(find_all("aba", "ababa", 31, 7))
