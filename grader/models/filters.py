"""Bloom filters, of bits and of counters."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, Any, ClassVar

from grader.models import filter_mistakes, hard_cases
from grader.models.base import IGNORED, Model, Raises, named
from grader.models.dodges import OF_FILTERS
from grader.models.scenario import Label, Step
from grader.models.views import View
from grader.snippets import names_in

if TYPE_CHECKING:
    from grader.models.builder import Builder, NewBuilder
    from grader.models.interface import Interface

# A filter of unknown size is taken to have so many at least.
SURE_POSITIONS = 8


class Bloom(Model):
    shape = View()
    mistakes = filter_mistakes.BITS.then(filter_mistakes.SHARED)
    dodges = OF_FILTERS
    only_in_view = ("view_has_wrong_form",)
    hash_counts = (3, 1, 2, 4, 5, 6, 7, 8)
    position_codes = max(hash_counts)
    stores_values = False
    variable = "f"
    highest_count: ClassVar[int] = 1

    @classmethod
    def check_interface(cls, interface: Interface) -> None:
        if interface.hash or "hash_fns" not in names_in(interface.new):
            raise ValueError(
                "this filter's `new` must take hash_fns. For one that does its own hashing, "
                "extend sized_bloom_filter"
            )

    @classmethod
    def needs_capacity(cls, operations: list[str], aims: Collection[str]) -> bool:
        return "remove" in operations or not set(aims) <= {"apart", "two_objects", "invalid"}

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        if aim == "collisions":  # a filter forgets the order of its history
            yield from hard_cases.collisions(new, length=3)
        else:
            yield from super().hard_cases(aim, new)
        if aim == "invalid":
            yield from (new(7, hashes=count) for count in (0, 1))

    @classmethod
    def numbered_codes(cls, number: int, largest: int) -> list[int]:
        # 102 is the item at positions 1 and 2.
        return list(divmod(number, 100)) if largest > 99 else [number]

    def start_empty(self) -> None:
        self.counters = Counter[int]()

    def positions(self, key: Label) -> list[int]:
        return [code % self.capacity for code in self.codes[key]]

    def counts(self, key: Label) -> list[int]:
        return [self.counters[at] for at in self.positions(key)]

    def insert(self, key: Label, value: Any) -> Any:
        self.entries[key] = None
        for at in self.positions(key):
            self.counters[at] = min(self.counters[at] + 1, self.highest_count)
        return IGNORED

    def contains(self, key: Label) -> Any:
        if self.interface.knows_capacity:
            return self.holds(key)
        return key in self.entries or (False if self._is_absent_at_any_size(key) else IGNORED)

    def _is_absent_at_any_size(self, key: Label) -> bool:
        marked = {code for added in self.entries for code in self.codes[added]}
        return any(
            all(0 < abs(code - other) < SURE_POSITIONS for other in marked)
            for code in self.codes[key]
        )

    def holds(self, key: Label) -> bool:
        return all(self.counts(key))

    def view(self) -> list[Any]:
        return [self.counters[at] for at in range(self.capacity)]

    def traits(self, step: Step) -> set[str]:
        positions = self.positions(step.key)
        return named(
            slot_zero=0 in positions,
            last_slot=self.capacity - 1 in positions,
            agreeing=len(set(positions)) < len(positions),
        )

    def facts(self, key: Label) -> dict[str, Any]:
        return {
            "present": self.holds(key),
            "added": key in self.entries,
            "positions": self.positions(key),
            "counts": self.counts(key),
        }


class Counting(Bloom):
    mistakes = filter_mistakes.COUNTERS.then(filter_mistakes.SHARED)
    highest_count = 15

    def remove(self, key: Label) -> Any:
        if not self.holds(key):
            return Raises(self.interface.remove_raises) if self.interface.remove_raises else IGNORED
        self.entries.pop(key, None)
        for at in self.positions(key):
            if 0 < self.counters[at] < self.highest_count:
                self.counters[at] -= 1
        return IGNORED
