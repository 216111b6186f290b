"""Bloom filters, of bits and of counters."""

from collections import Counter
from typing import Any

from grader.models.base import IGNORED, Model, Raises, named
from grader.models.scenario import Label, Step


class Filter(Model):
    shape = "counters"

    def clear(self) -> None:
        self.counters = Counter[int]()
        self.most = 15 if self.interface.model == "counting" else 1

    def positions(self, key: Label) -> list[int]:
        return [code % self.capacity for code in self.codes[key]]

    def holds(self, key: Label) -> bool:
        return all(self.counters[at] for at in self.positions(key))

    def apply(self, step: Step) -> Any:
        match step.operation:
            case "insert":
                self.entries[step.key] = None
                for at in self.positions(step.key):
                    self.counters[at] = min(self.counters[at] + 1, self.most)
            case "remove" if self.holds(step.key):
                self.entries.pop(step.key, None)
                for at in self.positions(step.key):
                    self.counters[at] -= 0 < self.counters[at] < self.most
            case "remove" if self.interface.remove_raises:
                return Raises(self.interface.remove_raises)
            case "contains":
                return self.holds(step.key)
            case "view":
                return self.layout()
        return IGNORED

    def layout(self) -> list[Any]:
        return [self.counters[at] for at in range(self.capacity)]

    def stays_roomy(self, key: Label) -> bool:
        return True

    def traits(self, step: Step) -> set[str]:
        positions = self.positions(step.key)
        return named(
            slot_zero=0 in positions,
            last_slot=self.capacity - 1 in positions,
            agreeing=len(set(positions)) < len(positions),
        )

    def facts(self, key: Label) -> dict[str, Any]:
        positions = self.positions(key)
        return {
            "present": self.holds(key),
            "added": key in self.entries,
            "positions": positions,
            "counts": [self.counters[at] for at in positions],
        }
