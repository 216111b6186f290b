"""The keys that hash functions and filters are measured on."""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.judge.chance.sampling import assignments
from grader.snippets import as_callable, evaluate

# Each setting has generator states of its own, far from the others'.
STATES_APART = 10_000
FIRST_KEYS = 96
# Members start anywhere below this. Queries come from so many times as many keys after them.
MOST_STARTS, WINDOW = 10**8, 50
# Correct work is done after this many filters, so their keys are kept for the whole class.
MOST_KEPT = 4
ARE_HASHES = "len(result) == k and all(are_ints(values, len(keys), m) for values in result)"
SAY_HASHES = "{k} functions, each giving whole numbers from 0 to {m - 1}"


@dataclass
class Setting:
    values: dict[str, Any]
    key: str
    count: int

    @cached_property
    def setup(self) -> str:
        return f"{assignments(self.values)}\nkeys = [{self.key} for i in range({self.count})]"

    @cached_property
    def inputs(self) -> dict[str, Any]:
        return self.values | {"keys": evaluate(f"{self.setup}\nkeys", {})}

    def require_distinct_keys(self) -> None:
        if len(set(self.inputs["keys"])) < self.count:
            raise ValueError("`key` must give a different key for each i")


@dataclass
class FreshKeys:
    """Other keys for each filter, so that filters are independent even under a fixed hash."""

    values: dict[str, Any]
    key: str
    members: int
    queries: int
    drawn: dict[int, dict[str, Any]] = field(default_factory=dict)

    @cached_property
    def source(self) -> str:
        """Queries are drawn at random, which makes them independent given the filter's bits."""
        if self.has_room:
            numbers = (
                f"    first = rng.randrange({MOST_STARTS})\n"
                f"    members = range(first, first + {self.members})\n"
                f"    others = range(members.stop, members.stop + {WINDOW * self._count})\n"
            )
        else:  # the same few keys each time, but split afresh
            numbers = (
                f"    numbers = rng.sample(range({self._count}), {self._count})\n"
                f"    members, others = numbers[:{self.members}], numbers[{self.members}:]\n"
            )
        return (
            f"{assignments(self.values)}\n"
            "def keys_of(state):\n"
            f'    rng = Random(f"keys {{state}}")\n{numbers}'
            f"    return [{self.key} for i in [*members, *rng.choices(others, k={self.queries})]]\n"
        )

    @property
    def _count(self) -> int:
        return self.members + self.queries

    @cached_property
    def has_room(self) -> bool:
        """Not if `key` repeats, grows or fails for a large i."""
        count, key = self._count, as_callable(self.key, "i", self.values)
        far = [*range(8), *(2**i for i in range(3, 27)), *(10**i for i in range(1, 9))]
        with suppress(Exception):
            is_short = len(str(key(100_000))) < 4 * len(str(key(count))) + 40
            return is_short and len(set(map(key, far))) == len(far)
        return False

    def setup(self, state: int) -> str:
        return f"{self.source}keys = keys_of({state})"

    def inputs(self, state: int) -> dict[str, Any]:
        if state not in self.drawn:
            inputs = self.values | {"keys": evaluate(f"{self.setup(state)}\nkeys", {})}
            if len(self.drawn) == MOST_KEPT:
                return inputs
            self.drawn[state] = inputs
        return self.drawn[state]
