# Bug: erase empties the slot instead of marking it, so numbers further along are lost.
ERASED = "erased"


class PhoneBook:
    def __init__(self, size):
        self.size = size
        self.numbers = [None] * size
        self.entries = [None] * size
        self.used = 0

    def _slot_of(self, number):
        i = number % self.size
        steps = 0
        while self.numbers[i] is not None and steps < self.size:
            if self.numbers[i] == number:
                return i
            i = (i + 1) % self.size
            steps += 1
        return -1

    def store(self, number, entry):
        i = self._slot_of(number)
        if i != -1:
            self.entries[i] = entry
            return i
        if self.used == self.size:
            return -1
        i = number % self.size
        while self.numbers[i] is not None and self.numbers[i] != ERASED:
            i = (i + 1) % self.size
        self.numbers[i] = number
        self.entries[i] = entry
        self.used += 1
        return i

    def lookup(self, number):
        i = self._slot_of(number)
        if i == -1:
            return None
        return self.entries[i]

    def erase(self, number):
        i = self._slot_of(number)
        if i == -1:
            return False
        self.numbers[i] = None
        self.entries[i] = None
        self.used -= 1
        return True

    def occupied(self):
        return self.used
