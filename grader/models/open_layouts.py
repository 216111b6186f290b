"""Tables whose contract says what they hold, and perhaps how many slots, but not where keys are."""

from typing import Any

from grader.formulas import is_prime
from grader.models.base import IGNORED
from grader.models.scenario import Label, Step
from grader.models.table import Table

# Keys with different codes below this are each at home, however a table has grown to hold them.
SMALL_CODES = 7
# A fixed table of unknown size must hold this many keys, as 11 slots do under any probing.
SURE_ROOM = 5


class AnyLayout(Table):
    """It grows as it likes, or its hash function is not known."""

    has_layout = False

    def accepts(self, view: Any) -> bool:
        return True

    @property
    def grows(self) -> bool:
        return self.interface.grows or self.declared.resizes

    @property
    def has_unknown_room(self) -> bool:
        return not (self.interface.knows_capacity or self.grows or self.declared.is_never_full)

    def leaves_open(self, step: Step) -> bool:
        is_new = step.operation == "insert" and step.key not in self.entries
        return is_new and self.has_unknown_room and len(self.entries) >= SURE_ROOM

    def known_slots(self) -> int | None:
        return self.capacity if self.interface.knows_capacity and not self.grows else None

    def fewest_slots(self) -> int:
        return super().fewest_slots() if self.grows else 1

    def may_rebuild(self, operation: str) -> int:
        # A nearly empty table may halve at each removal, until it is small.
        return {"insert": 2, "remove": 12}.get(operation, 0) if self.grows else 0

    def keys_on_path(self, key: Label) -> list[Label] | None:
        codes = {self.codes[other][0] for other in self.entries}
        are_at_home = len(codes) == self.inserted == len(self.entries)
        is_small = {*codes, self.codes[key][0]} <= set(range(SMALL_CODES))
        if not (are_at_home and is_small and self.capacity > SMALL_CODES):
            return None
        table = self.declared(self.interface, self.capacity, self.codes, 0.9)
        for other in self.entries:
            table.insert(other, None)
        return table.keys_on_path(key)


class GrowingByRule(AnyLayout):
    def start_empty(self) -> None:
        if not self.inserted:
            self.slots = self._rounded(self.capacity)
        elif self.slots != self._rounded(self.capacity):  # it may keep its slots, or start again
            self.slots = None

    def _rounded(self, capacity: int) -> int | None:
        return self.interface.growth.slots_for(capacity) if self.interface.growth else None

    def _is_due(self, moment: str, keys: int) -> bool:
        rule = self.interface.growth
        return bool(rule and self.slots and rule.is_due(moment, keys, self.slots))

    def known_slots(self) -> int | None:
        return self.slots if self.interface.growth else super().known_slots()

    def place(self, key: Label) -> None:
        rule, keys = self.interface.growth, len(self.entries)
        is_due = self._is_due("before", keys - 1) or self._is_due("after", keys)
        if rule and self.slots and is_due:
            self.slots = rule.next_slots(self.slots)
            self.rebuilds += 1

    def leaves_open(self, step: Step) -> bool:
        # Is a new value for an old key "an insert", at which the table grows?
        if step.operation == "insert" and step.key in self.entries:
            return any(self._is_due(x, len(self.entries)) for x in ("before", "after"))
        return super().leaves_open(step)


class Resized(GrowingByRule):
    """For a scenario with `resize`, after which the order of a chain or cluster is open."""

    asked_for = 0

    def apply(self, step: Step) -> Any:
        if step.key is not None:
            self.asked_for = 0
        return super().apply(step)

    def resize(self, capacity: int) -> Any:
        self.capacity = self.asked_for = capacity
        # Where `new` takes no capacity, the rule's `start` says nothing about rounding one.
        self.slots = self._rounded(capacity) if self.interface.takes_capacity else None
        keys = len(self.entries)
        if self._is_due("before", keys - 1) or self._is_due("after", keys):
            self.slots = None  # it may have grown again, while it moved the keys
        self.rebuilds += 1
        return IGNORED

    def clear(self) -> Any:
        super().clear()
        self.slots, self.asked_for = None, 0
        return IGNORED

    def known_slots(self) -> int | None:
        return self.slots

    def fewest_slots(self) -> int:
        return max(super().fewest_slots(), self.asked_for)

    def leaves_open(self, step: Step) -> bool:
        capacity, keys = self.capacity, len(self.entries)
        if super().leaves_open(step):
            return True
        if step.operation == "resize":
            capacity = step.value
        elif step.operation == "insert" and step.key not in self.entries:
            keys += 1
        else:
            return False
        if step.operation == "resize" and capacity < max(keys, self.interface.min_capacity):
            return True
        # Only this much room is there under every scheme of probing.
        has_room = is_prime(capacity) and 2 * keys <= capacity
        return not has_room and (self.can_be_full or self.has_unknown_room)
