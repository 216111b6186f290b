"""One accumulate over a zero-padded stream, and a Knuth-Morris-Pratt search that needs no fingerprints."""

from itertools import accumulate, chain, islice, repeat


class EmptyWindow(ValueError):
    """A window holds at least one character."""


def fingerprints(text, width, base, modulus, /):
    if width < 1:
        raise EmptyWindow(width)
    weight = pow(base, width, modulus)
    leaving = chain(repeat(0, width), map(ord, text))
    changes = (new - old * weight for new, old in zip(map(ord, text), leaving))
    rolling = accumulate(changes, lambda code, change: (code * base + change) % modulus, initial=0)
    return tuple(islice(rolling, width, None))


def find_all(pattern, text, base, modulus, /):
    if not pattern:
        raise EmptyWindow(0)
    letters = [*pattern, None]  # nothing matches past the end
    borders = [0, 0]  # borders[i] is the longest proper border of pattern[:i]

    def advance(matched, letter):
        while matched and letters[matched] != letter:
            matched = borders[matched]
        return matched + (letters[matched] == letter)

    for letter in letters[1:-1]:
        borders.append(advance(borders[-1], letter))
    width = len(pattern)
    states = accumulate(text, advance, initial=0)
    return tuple(end - width for end, matched in enumerate(states) if matched == width)
