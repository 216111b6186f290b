"""A filter that does its own hashing and keeps its bits private, so few answers are certain."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from grader.models import hard_cases, sized_mistakes
from grader.models.base import IGNORED, Model, Raises
from grader.models.scenario import Label, Step
from grader.models.views import View

if TYPE_CHECKING:
    from grader.models.builder import Builder, NewBuilder
    from grader.models.interface import Interface

# As n or as m, this is so large for a few items that no counter of four bits fills up.
ROOMY, MOST_COPIES = 1000, 2
ODD_TEXTS = ["", " ", "A", "é李😀", "a\0b", "%s {0}", "long text " * 200]
# Three sorts of key, each numbered by `i`, and how a number becomes a key.
TEXT_KEYS = {
    "scattered": "random_text(i)",
    "numbered": 'f"user{i}"',
    "shuffled": "anagram(i)",
    "as_key": "str(key)",
}
INT_KEYS = {
    "scattered": "Random(i).getrandbits(60)",
    "numbered": "i",
    "shuffled": "1000 * i",
    "as_key": "int(key)",
}


class Sized(Model):
    """A scenario's capacity is `n` or `m`, and its load is `p`."""

    shape = View()
    mistakes = sized_mistakes.MISTAKES
    rate_mistakes = sized_mistakes.OF_RATES
    dodges = sized_mistakes.DODGES
    aliases = {"n": "capacity", "m": "capacity", "p": "max_load", "k": "3", "seed": "7"}
    stores_values = False
    variable = "f"

    @classmethod
    def check_interface(cls, interface: Interface) -> None:
        if interface.takes_hash or interface.hash:
            raise ValueError("such a filter does its own hashing; otherwise extend bloom_filter")
        if interface.calls.keys() & {"find", "size", "view"}:
            raise ValueError("such a filter has only `insert`, `contains` and perhaps `remove`")

    @classmethod
    def terms(cls, interface: Interface) -> dict[str, str]:
        return INT_KEYS if interface.keys == "int" else TEXT_KEYS

    @classmethod
    def capacity_from(cls, interface: Interface, least: int) -> int:
        return max(least, ROOMY)

    @classmethod
    def max_load_from(cls, wanted: float) -> float:
        return 0.05 if wanted < 0.5 else 0.01

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        if aim == "invalid":
            yield from _with_odd_arguments(new)
            return
        if aim == "apart":
            case = new(ROOMY)
            case.ask(*[case.key(1)] * 2)
            yield case
        yield from super().hard_cases(aim, new)
        for text in ODD_TEXTS if aim == "keys" and new(1).interface.keys == "str" else []:
            case = new(ROOMY)
            yield hard_cases.life_cycle(case, [case.key(1, label=text), case.key(2)])

    def start_empty(self) -> None:
        self.copies = Counter[Label]()

    def insert(self, key: Label, value: Any) -> Any:
        self.entries[key] = None
        self.copies[key] += 1
        return IGNORED

    def contains(self, key: Label) -> Any:
        """Beside other items, an absent one may be a false positive."""
        return key in self.entries or (IGNORED if self.entries else False)

    def remove(self, key: Label) -> Any:
        if key not in self.entries:
            return Raises(self.interface.remove_raises or "KeyError")
        self.copies[key] -= 1
        if not self.copies[key]:
            del self.entries[key]
        return IGNORED

    def leaves_open(self, step: Step) -> bool:
        if step.operation == "insert":
            return self.interface.offers("remove") and self.copies[step.key] >= MOST_COPIES
        is_sure_to_raise = bool(self.interface.remove_raises) and not self.entries
        return step.key not in self.entries and not is_sure_to_raise


def _with_odd_arguments(new: NewBuilder) -> Iterator[Builder]:
    arguments = [(0, 0.01), (-1, 0.01), (-7, 0.01)]
    if "max_load" in new(1).interface.scripts["new"]:
        arguments += [(100, p) for p in (0, 1, 0.0, 1.0, -0.5, 1.5)]
        arguments += [(1, 0.01), (1, 0.5), (100, 0.9), (1, 0.99), (2, 1e-6)]
    for n, p in arguments:
        case = new(ROOMY)
        case.scenario = case.scenario._replace(capacities=[n], max_load=p)
        if n >= 1 and 0 < p < 1:
            case.ask(key := case.key(1))
            case.do("insert", key)
            case.ask(key)
        yield case
