"""What the course supplies."""

WORDS = ["a", "b", "a"]


class Node:
    def __init__(self, item, below):
        self.item, self.below = item, below
