"""What all tables do."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from grader.models import table_mistakes, whole_table_mistakes
from grader.models.base import IGNORED, Condition, Model, Raises, named
from grader.models.dodges import OF_TABLES
from grader.models.scenario import Label, Scenario, Step

if TYPE_CHECKING:
    from grader.models.interface import Interface

# A table of chains that is fuller than this has not grown.
HIGHEST_LOAD = 16


class Table(Model):
    mistakes = whole_table_mistakes.MISTAKES.then(table_mistakes.MISTAKES)
    dodges = OF_TABLES
    only_in_view = (
        "appends_at_back", "chain_reordered", "update_moves_key", "takes_later_deleted_slot",
        "view_has_wrong_form", "view_hides_deleted_slots",
    )  # fmt: skip
    is_never_full: ClassVar[bool] = False
    # Whether a slot holds any number of keys.
    has_chains: ClassVar[bool] = False
    inserted = 0

    @classmethod
    def judging(cls, interface: Interface, scenario: Scenario) -> type[Model]:
        from grader.models import open_layouts  # they are tables too

        if interface.offers("resize") and "resize" in scenario.operations:
            return open_layouts.Resized
        if interface.growth:
            return open_layouts.GrowingByRule
        return cls if interface.knows_homes else open_layouts.AnyLayout

    @classmethod
    def terms(cls, interface: Interface) -> dict[str, str]:
        makes_room = interface.grows or cls.is_never_full
        return {
            "when_full": "makes room for new keys" if makes_room else "refuses new keys",
            "gives": "returns" if interface.offers("find") else "sees",
        }

    @classmethod
    def check_interface(cls, interface: Interface) -> None:
        has_small_codes = interface.takes_every_hash and not cls.has_chains
        if interface.probe_order and not (interface.knows_homes or has_small_codes):
            raise ValueError(
                "`probe_order` needs a table that probes and takes our hash functions, or one "
                "with a known hash function that does not grow"
            )

    @property
    def declared(self) -> type[Table]:
        """The model that the spec names."""
        assert issubclass(self.interface.model_type, Table)
        return self.interface.model_type

    def insert(self, key: Label, value: Any) -> Any:
        is_new = key not in self.entries
        interface = self.interface
        if is_new and not self.has_room(key):
            returns = interface.returns_when_full
            return interface.full_returns if returns else Raises(interface.full_raises)
        self.entries[key] = value
        if is_new:
            self.inserted += 1
            self.place(key)
        return interface.not_refused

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

    def clear(self) -> Any:
        self.entries.clear()
        self.start_empty()
        return IGNORED

    def items(self) -> Condition:
        return _in_any_order(list(self.entries.items()))

    def iterate(self) -> Condition:
        return _in_any_order(list(self.entries))

    def fewest_slots(self) -> int:
        keys = len(self.entries)
        return max(1, keys // HIGHEST_LOAD if self.declared.has_chains else keys)

    def slot_count(self) -> int | Condition:
        fewest = self.fewest_slots()
        at_least = Condition(f"int(result) == result >= {fewest}", f"it returns at least {fewest}")
        return self.known_slots() or at_least

    def load(self) -> float | Condition:
        keys = len(self.entries)
        if self.interface.offers("slot_count"):
            says = f"the load is {keys} divided by the number of slots"
            return Condition(f"same(result[0], {keys} / result[1])", says)
        if slots := self.known_slots():
            return keys / slots
        return Condition("result > 0", "it returns more than 0") if keys else 0.0

    def empty_slots(self) -> Condition:
        """A deleted slot counts as empty."""
        slots, keys = self.known_slots(), len(self.entries)
        if self.interface.offers("slot_count"):
            taken, of = "result[1] - result[0]", "result[1]"
        elif slots:
            taken, of = f"{slots} - result", str(slots)
        else:
            return Condition("int(result) == result >= 0", "it returns a number of slots")
        all_slots = f"all {slots} slots" if slots else "all slots"
        if keys < 2 or not self.declared.has_chains:
            return Condition(f"{taken} == {keys}", f"{all_slots} but {keys} are empty")
        if not (self.interface.takes_hash or self.interface.hash):
            return Condition(f"1 <= {taken} <= {keys}", f"{all_slots} but 1 to {keys} are empty")
        codes = [self.codes[key][0] for key in self.entries]
        says = f"{all_slots} are empty but the homes of the {keys} keys"
        return Condition(f"{taken} == len({{code % {of} for code in {codes}}})", says)

    def keys_on_path(self, key: Label) -> list[Label] | None:
        """Those that a search for this key meets, in order, if the contract says."""
        return None

    def probe_order(self, key: Label) -> Any:
        """A table may stop early, or compare hash codes and then only keys with equal ones."""
        if (path := self.keys_on_path(key)) is None:
            return IGNORED
        path = [other for other in path if other != key]
        alike = [other for other in path if self.codes[other][0] == self.codes[key][0]]
        holds = (
            f"met = [key for key in result if key in {[x for x in self.entries if x != key]}]\n"
            f"met[:{len(path)}] == {path}[:len(met)] or met == {alike}"
        )
        return Condition(holds, f"the search meets the keys {path}, in this order")

    def has_room(self, key: Label) -> bool:
        return not self.can_be_full or len(self.entries) < self.capacity

    @property
    def can_be_full(self) -> bool:
        return self.interface.has_known_size and not self.declared.is_never_full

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


def _in_any_order(listed: list[Any]) -> Condition:
    words = repr(listed) if len(listed) < 7 else f"all {len(listed)} entries"
    says = f"it gives {words}, in any order" if listed else "it gives nothing"
    return Condition(f"in_any_order(result, {listed!r})", says)
