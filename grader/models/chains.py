"""Tables that keep a chain of keys in each bucket."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from grader.formulas import same
from grader.models import chain_mistakes, hard_cases, resizing_mistakes
from grader.models.base import named
from grader.models.scenario import Label, Step
from grader.models.table import Table
from grader.models.views import Chains
from grader.models.whole_table_mistakes import MISTAKES as WHOLE

if TYPE_CHECKING:
    from grader.models.builder import Builder, NewBuilder


class Chaining(Table):
    shape = Chains()
    mistakes = WHOLE.then(chain_mistakes.MISTAKES).then(Table.mistakes)
    is_never_full = has_chains = True

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        yield from super().hard_cases(aim, new)
        if aim == "large":
            yield from hard_cases.mostly_removed(new(7))

    def start_empty(self) -> None:
        self.chains: dict[int, list[Label]] = defaultdict(list)

    def place(self, key: Label) -> None:
        self.chains[self.home(key)].insert(0, key)

    def unplace(self, key: Label) -> None:
        self.chains[self.home(key)].remove(key)

    def view(self) -> list[Any]:
        chains = (self.chains.get(home, ()) for home in range(self.capacity))
        return [[[key, self.entries[key]] for key in chain] for chain in chains]

    def keys_on_path(self, key: Label) -> list[Label]:
        return list(self.chains[self.home(key)])

    def reach(self, step: Step) -> int:
        return len(self.chains[self.home(step.key)]) + 1

    @classmethod
    def hidden_work(cls, keys: int) -> int:
        return keys**2 // 100

    def stays_roomy(self, key: Label) -> bool:
        return len(self.entries) < self.capacity

    def traits(self, step: Step) -> set[str]:
        chain = self.chains[self.home(step.key)]
        return named(
            collision=any(key != step.key for key in chain),
            slot_zero=self.home(step.key) == 0,
            crowded=len(self.entries) >= self.capacity,
        )

    def facts(self, key: Label) -> dict[str, Any]:
        chain = self.chains[self.home(key)]
        position = chain.index(key) if key in self.entries else len(chain)
        return super().facts(key) | {"position": position, "chain": len(chain)}


class Resizing(Chaining):
    mistakes = resizing_mistakes.MISTAKES.then(Table.mistakes, without=("resizes_fixed_table",))
    resizes, exact = True, False
    smallest = 0

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        yield from super().hard_cases(aim, new)
        if aim == "churn":  # it doubles to 18 buckets, where two keys are just below an eighth
            builder = new(9)
            keys = [builder.key(home) for home in range(7)]
            builder.do("insert", *keys)
            builder.do("remove", *keys[:5])
            builder.ask(*keys)
            yield builder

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
        if step.operation == "clear":  # does it keep its buckets, or start again?
            return bool(self.rebuilds)
        return step.operation == "remove" and step.key not in self.entries and self._is_too_sparse()

    def stays_roomy(self, key: Label) -> bool:
        return True

    def _resize(self, capacity: int) -> None:
        self.smallest = self.smallest or self.capacity
        self.capacity = capacity
        self.rebuilds += 1
        self.start_empty()
        for key in self.entries:
            super().place(key)

    def accepts(self, view: Any) -> bool:
        wanted = self.view()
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
