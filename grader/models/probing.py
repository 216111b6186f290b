"""Tables that keep one key in each slot, and probe for it."""

from collections.abc import Iterator
from typing import Any

from grader.models.base import Model, named
from grader.models.scenario import Label, Step
from grader.spec.formulas import next_prime, same


class Probing(Model):
    shape = "slots"

    def clear(self) -> None:
        self.keys: dict[int, Label] = {}
        self.slot_of: dict[Label, int] = {}
        self.deleted: set[int] = set()

    def path(self, key: Label) -> Iterator[int]:
        home, capacity = self.home(key), self.capacity
        if self.interface.model == "quadratic":
            return ((home + i * i) % capacity for i in range(capacity))
        stride = (self.codes[key][1] % capacity or 1) if self.interface.model == "double" else 1
        return ((home + i * stride) % capacity for i in range(capacity))

    def is_empty(self, slot: int) -> bool:
        return slot not in self.keys and slot not in self.deleted

    def walk(self, key: Label, stop_at: int | None = None) -> list[int]:
        """The path up to and including its first empty slot, or `stop_at`."""
        slots = []
        for slot in self.path(key):
            slots.append(slot)
            if slot == stop_at or self.is_empty(slot):
                break
        return slots

    def free_slot(self, key: Label) -> int | None:
        return next((slot for slot in self.path(key) if slot not in self.keys), None)

    def has_room(self, key: Label) -> bool:
        return self.free_slot(key) is not None

    def place(self, key: Label) -> None:
        slot = self.free_slot(key)
        assert slot is not None
        self.keys[slot], self.slot_of[key] = key, slot
        self.deleted.discard(slot)

    def unplace(self, key: Label) -> None:
        slot = self.slot_of.pop(key)
        del self.keys[slot]
        self.deleted.add(slot)

    def layout(self) -> list[Any]:
        slots: list[Any] = [None] * self.capacity
        for slot in self.deleted:
            slots[slot] = "DELETED"
        for slot, key in self.keys.items():
            slots[slot] = [key, self.entries[key]]
        return slots

    def reach(self, step: Step) -> int:
        return len(self.walk(step.key))

    def stays_roomy(self, key: Label) -> bool:
        taken = self.free_slot(key)
        return taken is not None and all(
            any(slot != taken and self.is_empty(slot) for slot in self.path(other))
            for other in self.codes
        )

    def traits(self, step: Step) -> set[str]:
        walk, own = self.walk(step.key), self.slot_of.get(step.key)
        return named(
            collision=any(slot in self.keys and slot != own for slot in walk),
            crowded=not self.is_empty(walk[-1]),
            wrap=walk != sorted(walk),
            slot_zero=walk[0] == 0,
        )

    def facts(self, key: Label) -> dict[str, Any]:
        slot = self.slot_of.get(key)
        walk = self.walk(key, stop_at=slot)
        return super().facts(key) | {
            "slot": slot,
            "free": self.free_slot(key),
            "position": len(walk) - 1,
            "past_deleted": bool(self.deleted.intersection(walk)),
            "no_empty": not self.is_empty(self.walk(key)[-1]),
            "wraps": walk != sorted(walk),
            "stride": self.codes[key][-1],
        }


class Shifting(Probing):
    def unplace(self, key: Label) -> None:
        # Which slots are taken is the same for every right answer; who sits where is not.
        self.exact = False
        own = self.slot_of[key]
        cluster = [self.keys[slot] for slot in self.walk(key) if slot in self.keys]
        later = cluster[cluster.index(key) + 1 :]
        if len(cluster) == self.capacity:
            later = [self.keys[(own + i) % self.capacity] for i in range(1, self.capacity)]
        for other in [key, *later]:
            del self.keys[self.slot_of.pop(other)]
        for other in later:
            self.place(other)

    def allowed_places(self, key: Label) -> list[int]:
        return [slot for slot in self.walk(key) if slot in self.keys]

    def accepts(self, view: Any) -> bool:
        if self.exact or not isinstance(view, list):
            return super().accepts(view)
        return [slot is None for slot in view] == [slot is None for slot in self.layout()] and all(
            any(same(view[slot], [key, value]) for slot in self._until_empty(key))
            for key, value in self.entries.items()
        )

    def _until_empty(self, key: Label) -> Iterator[int]:
        for slot in self.path(key):
            if slot not in self.keys:
                return
            yield slot

    def reach(self, step: Step) -> int:
        if step.operation != "remove" or step.key not in self.entries:
            return super().reach(step)
        home = self.home(step.key)
        behind = next(
            (i for i in range(1, self.capacity) if self.is_empty((home - i) % self.capacity)), 0
        )
        return (behind + super().reach(step)) ** 2


class Growing(Probing):
    def place(self, key: Label) -> None:
        super().place(key)
        keys = [self.keys[slot] for slot in sorted(self.keys)] if self._is_overloaded() else []
        if not keys:
            return
        if len(keys) / self.capacity > self.max_load / 2:
            self.capacity = next_prime(2 * self.capacity)
            while len(keys) / self.capacity > self.max_load:
                self.capacity = next_prime(2 * self.capacity)
        self.rebuilds += 1
        self.clear()
        for moved in keys:
            super().place(moved)

    def _is_overloaded(self) -> bool:
        return (len(self.keys) + len(self.deleted)) / self.capacity > self.max_load

    def stays_roomy(self, key: Label) -> bool:
        return True
