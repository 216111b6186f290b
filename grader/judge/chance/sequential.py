"""Sequential tests of a rate. docs/statistics.md derives every bound used here."""

import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property

# Chernoff's bound holds for every exponent; the best of these is used.
EXPONENTS = [i / 20 for i in range(1, 21)]
# The share of the largest bet that keeps the stake positive.
BET_FRACTION = 0.9
# The share of beta spent on passing early. The rest is spent on stopping at all.
EARLY = 0.9
# Twins that are this many times too common are to be caught.
TWIN_FACTOR = 4.5


def _log(x: float) -> float:
    return math.log(x) if x > 0 else -math.inf


def log_ratio(chance: float, rival: float, hits: int, trials: int) -> float:
    """The log of how much better `rival` explains the hits than `chance` does."""
    for_hits = hits * (_log(rival) - _log(chance)) if hits else 0
    misses = trials - hits
    return for_hits + (misses * (_log(1 - rival) - _log(1 - chance)) if misses else 0)


@dataclass
class RateTest:
    """Wald's test of independent trials with rate `chance`, against rate `rival`.

    However often it is looked at, it rejects `chance` with probability at most `alpha`,
    and lets `rival`, or any rate beyond it, pass with probability at most `beta`.
    """

    chance: float
    rival: float
    alpha: float
    beta: float

    def rejects(self, hits: int, trials: int) -> bool:
        return log_ratio(self.chance, self.rival, hits, trials) >= -math.log(self.alpha)

    def settles(self, hits: int, trials: int) -> bool:
        ratio = log_ratio(self.chance, self.rival, hits, trials)
        return ratio <= math.log(EARLY * self.beta) or trials >= self.most_trials

    @cached_property
    def most_trials(self) -> int:
        """By now the rival would have been rejected, but for the rest of beta."""
        p, q = self.chance, self.rival
        moments = {
            s: p**s * q ** (1 - s) + (1 - p) ** s * (1 - q) ** (1 - s) for s in EXPONENTS[:-1]
        }
        return _enough(moments, self.alpha, self.beta)

    def accepted(self, trials: int) -> tuple[int, int]:
        """The fewest and the most hits that are not rejected."""
        counts = range(trials + 1)
        if self.rival > self.chance:
            return 0, bisect_left(counts, True, key=lambda hits: self.rejects(hits, trials)) - 1
        return bisect_left(counts, True, key=lambda hits: not self.rejects(hits, trials)), trials


@dataclass
class MeanTest:
    """Whether filters err more than `allowed` on average, from one measured rate for each.

    Queries to one filter are not independent, but filters are. So it rejects by betting on
    whole filters, which is sound for any distribution with a mean of at most `allowed`.
    """

    ideal: float
    allowed: float
    rival: float
    alpha: float
    beta: float

    @cached_property
    def queries(self) -> int:
        """For each filter: so many that ideal hashing usually settles within two."""
        drift = self.ideal * log_ratio(self.allowed, self.rival, 1, 1)
        drift += (1 - self.ideal) * log_ratio(self.allowed, self.rival, 0, 1)
        return math.ceil(0.62 * math.log(EARLY * self.beta) / drift)

    def _factor(self, hits: float) -> float:
        return 1 + BET_FRACTION * (hits / self.queries / self.allowed - 1)

    def rejects(self, hits: list[int]) -> bool:
        return sum(math.log(self._factor(count)) for count in hits) >= -math.log(self.alpha)

    def settles(self, hits: list[int]) -> bool:
        ratio = log_ratio(self.allowed, self.rival, sum(hits), len(hits) * self.queries)
        return ratio <= math.log(EARLY * self.beta) or len(hits) >= self.most_filters

    @cached_property
    def most_filters(self) -> int:
        n, p = self.queries, self.rival
        weights = [
            math.exp(
                math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)
                + k * math.log(p) + (n - k) * math.log1p(-p)
            )
            for k in range(n + 1)
        ]  # fmt: skip
        moments = {
            s: sum(w * self._factor(k) ** -s for k, w in enumerate(weights))
            for s in (0.25, 1, 2, 4)
        }
        return _enough(moments, self.alpha, self.beta)

    def accepted(self, filters: int) -> tuple[float, float]:
        return 0, self.highest_mean(filters)

    def highest_mean(self, filters: int) -> float:
        """No mean rate below this is rejected on so many filters, by Jensen's inequality."""
        return min(1, self.allowed * (1 + (self.alpha ** (-1 / filters) - 1) / BET_FRACTION))


class FloorTest(MeanTest):
    """Whether filters err less than `allowed`. It is sound if no single filter does."""

    @cached_property
    def _pooled(self) -> RateTest:
        return RateTest(self.allowed, self.rival, self.alpha, self.beta)

    def rejects(self, hits: list[int]) -> bool:
        return self._pooled.rejects(sum(hits), len(hits) * self.queries)

    def settles(self, hits: list[int]) -> bool:
        return self._pooled.settles(sum(hits), len(hits) * self.queries)

    def accepted(self, filters: int) -> tuple[float, float]:
        trials = filters * self.queries
        return self._pooled.accepted(trials)[0] / trials, 1


class TwinTest(MeanTest):
    """The same bet, on the pairs of keys that agree in every position. A pair is a query."""

    @cached_property
    def keys(self) -> int:
        """So many that one sample with no twins settles it."""
        pairs = math.log(EARLY * self.beta) / log_ratio(self.allowed, self.rival, 0, 1)
        return math.ceil(math.sqrt(2 * pairs)) + 2

    @cached_property
    def queries(self) -> int:
        return math.comb(self.keys, 2)

    @cached_property
    def most_filters(self) -> int:
        mean = self.rival * self.queries
        weights = [math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in range(200)]
        moment = sum(weight / self._factor(k) for k, weight in enumerate(weights))
        return _enough({1: moment}, self.alpha, self.beta)


def _enough(moments: dict[float, float], alpha: float, beta: float) -> int:
    """The least n with alpha^-s * moment^n <= (1 - EARLY) * beta for some exponent s."""
    return min(
        math.ceil((math.log((1 - EARLY) * beta) + s * math.log(alpha)) / math.log(moment))
        for s, moment in moments.items()
        if 0 < moment < 1
    )


def draws_to_reach(least_share: float, targets: int, alpha: float) -> int:
    """After so many draws, the chance that any target has not been hit is at most `alpha`."""
    return (
        1 if least_share >= 1 else math.ceil(math.log(alpha / targets) / math.log1p(-least_share))
    )
