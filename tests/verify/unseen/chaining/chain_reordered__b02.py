class ChainingTable:
    """Chains are stacks: the end of each list is the front of the chain."""

    def __init__(self, capacity, hash_fn):
        if capacity <= 0:
            raise ValueError(capacity)
        self.m, self.h, self.n = capacity, hash_fn, 0
        self.stacks = [[] for _ in range(capacity)]

    def _locate(self, key):
        stack = self.stacks[self.h(key) % self.m]
        i = len(stack) - 1
        while i >= 0 and stack[i][0] != key:
            i -= 1
        return stack, i

    def insert(self, key, value):
        stack, i = self._locate(key)
        if i < 0:
            stack.append((key, value))
            self.n += 1
        else:
            stack[i] = (stack[i][0], value)

    def find(self, key):
        stack, i = self._locate(key)
        return None if i < 0 else stack[i][1]

    def remove(self, key):
        stack, i = self._locate(key)
        if i < 0:
            return None
        stack[i], stack[-1] = stack[-1], stack[i]
        self.n -= 1
        return stack.pop()[1]

    def __len__(self):
        return self.n

    def buckets(self):
        return [s[::-1] for s in self.stacks]
