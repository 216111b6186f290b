"""The events to count in a run of samples, and the rates at which each should happen."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from grader.formulas import is_prime
from grader.snippets import evaluate
from grader.spec.chance_checks import Frequency, Uniform

# How rarely a block of fair draws may lack a value. Any figure is sound; this one is quick.
LACKING_CHANCE = 1e-3


class Event(NamedTuple):
    tag: str
    name: str
    # Python that counts the hits in `results`. It is also what the counterexample runs.
    counter: str
    chance: float
    rivals: list[float]
    # One trial takes `block` samples, or one sample gives `each` trials.
    block: int = 1
    each: int = 1


def declared(check: Frequency) -> Iterator[Event]:
    for event in check.events:
        chance = float(evaluate(event.chance, {}))
        rivals = [chance * factor for factor in event.detect]
        if not 0 < chance < 1 or max(rivals) > 1 or any(abs(f - 1) < 0.05 for f in event.detect):
            raise ValueError(
                f"`{event.name}` needs a chance between 0 and 1, and factors that move it by "
                "5% or more and keep it there"
            )
        count = f"sum(bool({event.when}) for result in results)"
        yield Event(event.name, event.name, count, chance, rivals)


def uniform(check: Uniform) -> Iterator[Event]:
    pooled = list(_halves(check, "draws", "for draw in results for x in draw", check.length))
    if check.end_weight is None:
        # Draws may be slow for a large n, so this looks only for a short range or modulo bias.
        yield pooled[0]._replace(rivals=pooled[0].rivals[:1])
        return
    yield from pooled
    yield from _single_values(check, check.end_weight)
    for i in range(check.length if check.length > 1 else 0):
        source = f"for x in (draw[{i}] for draw in results)"
        yield from _halves(check, f"draws at position {i}", source, 1)
        for tag, value in (("lowest", 0), ("highest", check.n - 1)):
            yield Event(
                tag,
                f"draws of {value} at position {i}",
                f"sum(x == {value} {source})",
                1 / check.n,
                [0],
            )
    yield from _dependence(check)


def _halves(check: Uniform, name: str, source: str, each: int) -> Iterator[Event]:
    n, weight = check.n, check.half_weight
    for tag, which, test in (
        ("half", f"below {n // 2}", f"x < {n // 2}"),
        ("parity", "that are odd", "x % 2"),
    ):
        chance = (n // 2) / n
        rivals = [chance * weight, chance * (2 - weight)]
        yield Event(tag, f"{name} {which}", f"sum({test} {source})", chance, rivals, each=each)


def draws_of(check: Uniform, value: int, tag: str, rivals: list[float]) -> Event:
    count = f"sum(draw.count({value}) for draw in results)"
    return Event(tag, f"draws of {value}", count, 1 / check.n, rivals, each=check.length)


def _single_values(check: Uniform, weight: float) -> Iterator[Event]:
    n, length = check.n, check.length
    for tag, value in (("lowest", 0), ("highest", n - 1)):
        # With both ends light, or this one twice as heavy.
        rivals = [weight / (n - 2 + 2 * weight) if n > 2 else weight / (1 + weight), 2 / (n + 1)]
        yield draws_of(check, value, tag, rivals)
    block = math.ceil(math.log(LACKING_CHANCE / n) / math.log1p(-1 / n) / length)
    count = f"sum(len(set().union(*block)) < {n} for block in blocks(results, {block}))"
    yield Event(
        "missing",
        f"runs of {block} samples in which some value never comes up",
        count,
        LACKING_CHANCE,
        [1],
        block,
    )


def _dependence(check: Uniform) -> Iterator[Event]:
    n, length, weight = check.n, check.length, check.half_weight
    for i, j in combinations(range(length), 2):
        count = f"sum(draw[{i}] == draw[{j}] for draw in results)"
        yield Event(
            "equal", f"samples equal at positions {i} and {j}", count, 1 / n, [0, min(4 / n, 0.9)]
        )
        count, chance = f"sum(draw[{i}] < draw[{j}] for draw in results)", (1 - 1 / n) / 2
        rivals = [chance * weight, chance * (2 - weight)]
        yield Event("order", f"samples that rise from position {i} to {j}", count, chance, rivals)
    for size in range(2, length + 1):
        # If one of these draws follows from the others, values repeat far sooner.
        few = n ** min(size - 1, 2)
        block = 2 * math.isqrt(few)
        chance, rival = (
            1 - math.prod(1 - i / pool for i in range(block)) for pool in (n**size, few)
        )
        for chosen in combinations(range(length), size):
            parts = ", ".join(f"draw[{i}]" for i in chosen)
            count = (
                f"sum(len({{({parts}) for draw in block}}) < {block} for block in blocks(results, "
                f"{block}))"
            )
            name = (
                f"runs of {block} samples with a repeat at positions {', '.join(map(str, chosen))}"
            )
            yield Event("repeat", name, count, max(chance, 1e-12), [rival], block)
    if length > 1 and is_prime(n):
        chance = 1 - math.prod(1 - n**-i for i in range(1, length + 1))
        count = f"sum(is_flat(block, {n}) for block in blocks(results, {length + 1}))"
        yield Event(
            "linear",
            f"runs of {length + 1} samples that obey one linear equation",
            count,
            chance,
            [1],
            length + 1,
        )
