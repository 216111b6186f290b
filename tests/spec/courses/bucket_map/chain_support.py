"""Supplied by the course. Do not change this file."""


class Link:
    def __init__(self, key, data, next=None):
        self.key = key
        self.data = data
        self.next = next


def shift_hash(key):
    code = 5381
    for char in key:
        code = (code * 33 + ord(char)) & 0xFFFFFF
    return code


def chain_pairs(link):
    """The (key, data) pairs of a chain, from its head. Useful for debugging."""
    pairs = []
    while link is not None:
        pairs.append((link.key, link.data))
        link = link.next
    return pairs
