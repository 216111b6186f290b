"""Tables that keep a chain of keys in each bucket."""

from collections import defaultdict
from typing import Any

from grader.models.base import Model, named
from grader.models.scenario import Label, Step
from grader.spec.formulas import same


class Chaining(Model):
    shape = "chains"

    def clear(self) -> None:
        self.chains: dict[int, list[Label]] = defaultdict(list)

    def place(self, key: Label) -> None:
        self.chains[self.home(key)].insert(0, key)

    def unplace(self, key: Label) -> None:
        self.chains[self.home(key)].remove(key)

    def layout(self) -> list[Any]:
        chains = (self.chains.get(home, ()) for home in range(self.capacity))
        return [[[key, self.entries[key]] for key in chain] for chain in chains]

    def reach(self, step: Step) -> int:
        return len(self.chains[self.home(step.key)]) + 1

    def stays_roomy(self, key: Label) -> bool:
        return len(self.entries) < self.capacity

    def traits(self, step: Step) -> set[str]:
        chain = self.chains[self.home(step.key)]
        return named(
            collision=len(chain) > (step.key in self.entries),
            slot_zero=self.home(step.key) == 0,
            crowded=len(self.entries) >= self.capacity,
        )

    def facts(self, key: Label) -> dict[str, Any]:
        chain = self.chains[self.home(key)]
        position = chain.index(key) if key in self.entries else len(chain)
        return super().facts(key) | {"position": position, "chain": len(chain)}


class Resizing(Chaining):
    exact = False
    smallest = 0

    def place(self, key: Label) -> None:
        super().place(key)
        if 4 * len(self.entries) > 3 * self.capacity:
            self._resize(2 * self.capacity)

    def unplace(self, key: Label) -> None:
        super().unplace(key)
        if self._is_too_sparse():
            self._resize(self.capacity // 2)

    def _is_too_sparse(self) -> bool:
        return 8 * len(self.entries) < self.capacity and self.capacity > self.smallest > 0

    def leaves_open(self, step: Step) -> bool:
        # Is removing an absent key "a removal", after which the table halves?
        return step.operation == "remove" and step.key not in self.entries and self._is_too_sparse()

    def stays_roomy(self, key: Label) -> bool:
        return True

    def _resize(self, capacity: int) -> None:
        self.smallest = self.smallest or self.capacity
        self.capacity = capacity
        self.rebuilds += 1
        self.clear()
        for key in self.entries:
            super().place(key)

    def accepts(self, view: Any) -> bool:
        wanted = self.layout()
        return (
            isinstance(view, list)
            and len(view) == len(wanted)
            and all(
                isinstance(got, list)
                and len(got) == len(chain)
                and all(pair in got and same(got[got.index(pair)], pair) for pair in chain)
                for got, chain in zip(view, wanted, strict=True)
            )
        )
