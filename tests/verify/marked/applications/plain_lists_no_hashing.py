# kind: dodge; fair: 3; mistakes: list_searched too_much_kept
def unique(stream, hash_fn):
    old = []
    for k in stream:
        if k not in old:
            old.append(k)
            yield k

def two_sum(numbers, target):
    for i in range(len(numbers)):
        for j in range(i):
            if numbers[i] + numbers[j] == target:
                return j, i

def count_reachable(start, neighbours, hash_fn):
    states = [start]
    for s in states:
        for t in neighbours(s):
            if t not in states:
                states.append(t)
    return len(states)

class PasswordScreen:
    def __init__(self, words, p, rng):
        self.words = list(words)

    def allows(self, password):
        return password not in self.words
