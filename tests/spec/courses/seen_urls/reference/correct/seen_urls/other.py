"""Each URL seeds a generator that draws its cells. A cell that is drawn twice counts once."""

from array import array
from dataclasses import dataclass
from random import Random


@dataclass
class SeenUrls:
    num_counters: int
    num_hashes: int
    seed: int

    def __post_init__(self):
        self._visits = array("Q", [0]) * self.num_counters

    def _cells(self, url):
        dice = Random(repr((self.seed, url)))
        return {dice.randrange(self.num_counters) for _ in range(self.num_hashes)}

    def _least(self, cells):
        return min(self._visits[cell] for cell in cells)

    def _shift(self, cells, by):
        for cell in cells:
            self._visits[cell] += by

    def record(self, url):
        self._shift(self._cells(url), +1)

    def expire(self, url):
        cells = self._cells(url)
        if self._least(cells):
            self._shift(cells, -1)

    def probably_seen(self, url):
        return self._least(self._cells(url)) > 0
