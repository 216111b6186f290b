"""Experiments that work out a filter's private m and k from how often it errs."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from grader.models.experiments import Inconclusive

if TYPE_CHECKING:
    from grader.models.interface import Interface

QUERIES = 4000
# As multiples of n. The first two show whether the rate is in proportion to the items.
LOADS = (1 / 16, 1 / 4, 1 / 2, 1, 2, 4)
MOST_HASHES = 40
# A fit that is further off than this, as a chi-square, is no ordinary filter.
WORST_FIT = 30
SETUP = """\
n, p, m, k, seed = {n}, {p}, {m}, {k}, 7
draw = Random(1)
def fresh():
    return {key}
def filled(count):
    t = {new}
    for key in [fresh() for _ in range(count)]:
        {insert}
    return t
def rate(t):
    return sum(bool({contains}) for key in [fresh() for _ in range({queries})]) / {queries}
"""


class Fit(NamedTuple):
    misfit: float
    m: float
    k: int


class Rates:
    """For a filter made with these values, of which its constructor may take only some."""

    def __init__(
        self, interface: Interface, attempt: Callable[[str], Any], n: int, p: float
    ) -> None:
        self.interface, self.attempt, self.n, self.p = interface, attempt, n, p
        self.m = math.ceil(-n * math.log(p) / math.log(2) ** 2)
        self.k = max(1, round(self.m / n * math.log(2)))

    def made_for(self, n: int, p: float) -> Rates:
        return Rates(self.interface, self.attempt, n, p)

    def run(self, script: str) -> Any:
        """With `fresh()` a random key, `filled(count)` a new filter, and `rate(t)` its rate."""
        key = "draw.getrandbits(60)" if self.interface.keys == "int" else "draw.randbytes(8).hex()"
        values = {"n": self.n, "p": self.p, "m": self.m, "k": self.k, "queries": QUERIES}
        calls = {name: x.replace("\n", "; ") for name, x in self.interface.terms.items()}
        answer = self.attempt(SETUP.format(key=key, **values, **calls) + script.format(**calls))
        if isinstance(answer, str):
            raise Inconclusive
        return answer

    @cached_property
    def curve(self) -> dict[int, float]:
        """The rate on random keys, by the number of items."""
        counts = [round(self.n * load) for load in LOADS]
        return {count: self.run(f"rate(filled({count}))") for count in counts}

    @property
    def when_full(self) -> float:
        return self.curve[self.n]

    @cached_property
    def fit(self) -> Fit:
        """The ordinary filter that errs most like this one."""
        sizes = [self.m * 1.03**power for power in range(-160, 100)]
        fits = (Fit(self._misfit(m, k), m, k) for k in range(1, MOST_HASHES) for m in sizes)
        if (best := min(fits)).misfit > WORST_FIT:
            raise Inconclusive
        return best

    def _misfit(self, m: float, k: int) -> float:
        total = 0.0
        for count, seen in self.curve.items():
            rate = (1 - math.exp(-k * count / m)) ** k
            # The queries vary, and so does the share of the bits that one filter has set.
            total += (seen - rate) ** 2 / (rate * (1 - rate) * (1 / QUERIES + k / m) + 1e-7)
        return total

    @cached_property
    def work_of_adding(self) -> int:
        return int(
            self.run("t, key = filled(0), fresh()\ndef add():\n    {insert}\nmeasure(add)")["steps"]
        )

    @cached_property
    def memory(self) -> int:
        return int(self.run("retained_bytes(lambda: filled(50))"))

    @cached_property
    def uses_more_hashes_for_lower_rates(self) -> bool:
        few, many = (self.made_for(self.n, p).work_of_adding for p in (0.1, 0.0001))
        return many > few


class RateMistake(NamedTuple):
    explain: str
    # Given the experiments, and whether the measured rate was too high.
    fits: Callable[[Rates, bool], bool]
