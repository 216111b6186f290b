"""What a diagnosis is, and what it knows of the failure that it has to explain."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any, Generic, Literal, NamedTuple, TypeVar

from grader.models.operations import CHANGES
from grader.models.scenario import Scenario, Step

if TYPE_CHECKING:
    from grader.models.base import Model
    from grader.models.experiments import Experiments

M = TypeVar("M", bound="Model")
# What a scenario can have that ordinary use does not.
Trait = Literal[
    "opaque", "falsy_key", "falsy_value", "marker", "several",
    "negative_code", "huge_code", "same_code", "other_code",
]  # fmt: skip


@dataclass
class Layouts(Generic[M]):
    """A wrong view that has the right length and form."""

    # As it was before the step.
    model: M
    before: list[Any]
    wanted: list[Any]
    got: list[Any]

    def places(self, key: Any) -> list[int]:
        return self.model.shape.places(self.got, key)

    def lost_keys(self) -> list[Any]:
        keys_in = self.model.shape.keys_in
        return [key for key in keys_in(self.wanted) if key not in keys_in(self.got)]


@dataclass
class Evidence(Generic[M]):
    """The first step that went wrong, in the smallest failing scenario."""

    operation: str
    key: Any
    # wrong, raised, accepted, hang or died; or cost; or layout, or the summary that showed it.
    symptom: str
    seen_by: str
    expected: Any
    result: Any
    must_raise: bool
    error: str
    error_text: str
    earlier: list[Step]
    # Up to and including the step.
    scenario: Scenario
    # What shrinking could not take away.
    traits: frozenset[str]
    extras: frozenset[str]
    # The object before the step.
    present: bool
    size: int
    capacity: int
    slots: int | None
    first_capacity: int
    max_load: float
    rebuilds: bool
    # What it should hold after the step.
    entries: dict[Any, Any]
    # These are there only if the contract says where keys go.
    model: M | None
    wanted: list[Any]

    @property
    def got(self) -> list[Any]:
        return self.result if self.symptom == "layout" else []

    @property
    def removed(self) -> list[Any]:
        return [step.key for step in self.earlier if step.operation == "remove"]

    @property
    def old_values(self) -> list[Any]:
        return [s.value for s in self.earlier if (s.operation, s.key) == ("insert", self.key)]

    @property
    def is_update(self) -> bool:
        return self.operation == "insert" and self.present

    @property
    def is_new_key(self) -> bool:
        return self.operation == "insert" and not self.present

    @property
    def follows_update(self) -> bool:
        """Whether this step, or an earlier one, inserted the key while it was there."""
        own = [x.operation for x in self.earlier if x.key == self.key and x.operation in CHANGES]
        return self.is_update or ("insert", "insert") in pairwise(own)

    @property
    def misses_key(self) -> bool:
        """Whether a key that is there was taken for absent."""
        said_absent = (self.symptom == "wrong" and not self.result) or self.error == "KeyError"
        return self.present and self.operation != "insert" and said_absent

    def layouts_after(self, *operations: str) -> Layouts[M] | None:
        """The views, if one of these operations left keys, or marks, in the wrong places."""
        if self.model is None or self.operation not in operations or not self.got:
            return None
        if len(self.got) != len(self.wanted) or not all(map(self.model.shape.is_cell, self.got)):
            return None
        return Layouts(self.model, self.model.view(), self.wanted, self.got)

    def copies_shown(self) -> int:
        return len(self.model.shape.places(self.got, self.key)) if self.model else 0


Rule = Callable[[Evidence[Any], "Experiments"], bool]


class Diagnosis(NamedTuple):
    explain: str
    fits: Rule
    # It shows only with one of these traits. One that has none, shows only with none.
    needs: tuple[Trait, ...] = ()
    # It is about these keys of an interface, and only one that names some of them has it.
    about: tuple[str, ...] = ()

    def explains(self, seen: Evidence[Any], table: Experiments) -> bool:
        is_in_reach = bool(self.needs or not seen.extras or seen.extras.intersection(self.about))
        return is_in_reach and self.fits(seen, table)


def explanation_of(rule: Callable[..., bool]) -> str:
    return " ".join((inspect.getdoc(rule) or "").split())


class Mistakes(dict[str, Diagnosis]):
    """Diagnoses by id. The first that fits is named, so the particular ones go first."""

    def add(self, rule: Rule, needs: tuple[Trait, ...] = (), about: tuple[str, ...] = ()) -> Rule:
        """A decorator. The function's name is the id, and students read its docstring."""
        self[rule.__name__] = Diagnosis(explanation_of(rule), rule, needs, about)
        return rule

    def needing(self, *traits: Trait) -> Callable[[Rule], Rule]:
        return lambda rule: self.add(rule, needs=traits)

    def about(self, *keys: str) -> Callable[[Rule], Rule]:
        return lambda rule: self.add(rule, about=keys)

    def then(self, others: Mistakes, without: tuple[str, ...] = ()) -> Mistakes:
        rest = {name: x for name, x in others.items() if name not in (*self, *without)}
        return Mistakes({**self, **rest})
