# Bug: learn stores the bit with = for |=, which wipes the other bits of its byte.
import hashlib
import math


class SpellFilter:
    def __init__(self, expected_words, error_rate):
        if expected_words < 1:
            raise ValueError("expected_words must be at least 1")
        if not 0 < error_rate < 1:
            raise ValueError("error_rate must be between 0 and 1")
        self.num_bits = math.ceil(-expected_words * math.log(error_rate) / math.log(2) ** 2)
        self.num_hashes = max(1, round(self.num_bits / expected_words * math.log(2)))
        self.bits = bytearray((self.num_bits + 7) // 8)

    def _position(self, word, i):
        digest = hashlib.sha256(f"{i}:{word}".encode()).digest()
        return int.from_bytes(digest[:8], "big") % self.num_bits

    def learn(self, word):
        for i in range(self.num_hashes):
            position = self._position(word, i)
            self.bits[position // 8] = 1 << (position % 8)

    def __contains__(self, word):
        for i in range(self.num_hashes):
            position = self._position(word, i)
            if not self.bits[position // 8] & (1 << (position % 8)):
                return False
        return True
