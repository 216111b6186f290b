"""What all tables do. By itself, this is the model of one whose layout the contract leaves open."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from grader.models import table_mistakes
from grader.models.base import IGNORED, Model, Raises, named
from grader.models.dodges import OF_TABLES
from grader.models.scenario import Label, Step

if TYPE_CHECKING:
    from grader.models.interface import Interface


class Table(Model):
    mistakes = table_mistakes.MISTAKES
    dodges = OF_TABLES
    only_in_view = (
        "appends_at_back", "chain_reordered", "update_moves_key", "takes_later_deleted_slot",
        "view_has_wrong_form", "view_hides_deleted_slots",
    )  # fmt: skip
    is_never_full: ClassVar[bool] = False
    inserted = 0

    @classmethod
    def for_interface(cls, interface: Interface) -> type[Model]:
        return cls if interface.knows_homes else Table

    def insert(self, key: Label, value: Any) -> Any:
        is_new = key not in self.entries
        if is_new and not self.has_room(key):
            return Raises(self.interface.full_raises)
        self.entries[key] = value
        if is_new:
            self.inserted += 1
            self.place(key)
        return IGNORED

    def find(self, key: Label) -> Any:
        if key not in self.entries and self.interface.find_raises:
            return Raises(self.interface.find_raises)
        return self.entries.get(key)

    def remove(self, key: Label) -> Any:
        value = self.entries.get(key)
        if key in self.entries:
            del self.entries[key]
            self.unplace(key)
        elif self.interface.remove_raises:
            return Raises(self.interface.remove_raises)
        return value if self.interface.remove_returns else IGNORED

    def contains(self, key: Label) -> bool:
        return key in self.entries

    def size(self) -> int:
        return len(self.entries)

    def has_room(self, key: Label) -> bool:
        declared = self.interface.model_type
        is_never_full = issubclass(declared, Table) and declared.is_never_full
        return self.interface.grows or is_never_full or len(self.entries) < self.capacity

    def place(self, key: Label) -> None:
        pass

    def unplace(self, key: Label) -> None:
        pass

    def reach(self, step: Step) -> int:
        code = self.codes[step.key][0]
        return 4 + sum(abs(self.codes[key][0] - code) < 4 for key in self.entries)

    def stays_roomy(self, key: Label) -> bool:
        return self.interface.grows or len(self.entries) + 1 < self.capacity

    def traits(self, step: Step) -> set[str]:
        others = (key for key in self.entries if key != step.key)
        return named(
            collision=any(self.home(key) == self.home(step.key) for key in others),
            crowded=2 * (self.inserted + 1) > self.capacity,
        )

    def facts(self, key: Label) -> dict[str, Any]:
        return super().facts(key) | {"home": self.home(key), "room": self.has_room(key)}
