"""Tables that keep one key in each slot, and probe for it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from math import log
from typing import TYPE_CHECKING, Any

from grader.formulas import is_prime, next_prime, same
from grader.models import hard_cases, probing_mistakes, resizing_mistakes, shifting_mistakes
from grader.models.base import named
from grader.models.dodges import OF_QUADRATIC
from grader.models.scenario import Label, Step
from grader.models.table import Table
from grader.models.views import Slots
from grader.models.whole_table_mistakes import MISTAKES as WHOLE
from grader.snippets import names_in

if TYPE_CHECKING:
    from grader.models.builder import Builder, NewBuilder
    from grader.models.interface import Interface


class Probing(Table):
    shape = Slots()
    mistakes = WHOLE.then(probing_mistakes.MISTAKES).then(Table.mistakes)

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        yield from super().hard_cases(aim, new)
        if aim == "large":
            yield from hard_cases.mostly_removed(new(1031))
        if aim == "long_cluster" and new(1).interface.knows_homes:
            # One home for more keys than a byte can count.
            builder = new(601, max_load=0.75)
            pile = [builder.key(5, 1) for _ in range(257)]
            builder.fill(pile[:255])
            for key in pile[255:]:
                builder.fill([key])
                builder.ask(key, pile[1])
            yield builder

    @classmethod
    def expected_probes(cls, load: float) -> tuple[float, float] | None:
        miss = 1 / (1 - load)
        return log(miss) / load, miss

    def start_empty(self) -> None:
        self.keys: dict[int, Label] = {}
        self.slot_of: dict[Label, int] = {}
        self.deleted: set[int] = set()

    def path(self, key: Label) -> Iterator[int]:
        raise NotImplementedError

    def cluster_homes(self, key: Label) -> Iterator[int]:
        # Keys that sit in their own homes make a cluster in linear time.
        return self.path(key)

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

    def way_to(self, key: Label) -> list[int]:
        """The slots that a search looks at."""
        return self.walk(key, stop_at=self.slot_of.get(key))

    def keys_on_path(self, key: Label) -> list[Label]:
        return list(dict.fromkeys(self.keys[at] for at in self.way_to(key) if at in self.keys))

    def probes(self, key: Label) -> int:
        return len(self.way_to(key))

    def passes_deleted(self, key: Label) -> bool:
        return bool(self.deleted.intersection(self.way_to(key)))

    def wraps(self, key: Label) -> bool:
        return self.way_to(key) != sorted(self.way_to(key))

    def has_no_empty_slot(self, key: Label) -> bool:
        return not self.is_empty(self.walk(key)[-1])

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

    def view(self) -> list[Any]:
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
        return super().facts(key) | {
            "slot": self.slot_of.get(key),
            "free": self.free_slot(key),
            "position": self.probes(key) - 1,
            "past_deleted": self.passes_deleted(key),
            "no_empty": self.has_no_empty_slot(key),
            "wraps": self.wraps(key),
            "stride": self.codes[key][-1],
        }


class Linear(Probing):
    @classmethod
    def expected_probes(cls, load: float) -> tuple[float, float] | None:
        miss = 1 / (1 - load)
        return (1 + miss) / 2, (1 + miss**2) / 2

    def path(self, key: Label) -> Iterator[int]:
        home = self.home(key)
        return chain(range(home, self.capacity), range(home))


class Quadratic(Probing):
    dodges = Probing.dodges | OF_QUADRATIC

    @classmethod
    def check_interface(cls, interface: Interface) -> None:
        super().check_interface(interface)
        if interface.has_known_size and not interface.knows_homes:
            raise ValueError("whether such a table is full depends on its hash: name it in `hash`")

    def path(self, key: Label) -> Iterator[int]:
        home, capacity = self.home(key), self.capacity
        return ((home + i * i) % capacity for i in range(capacity))


class Double(Probing):
    mistakes = probing_mistakes.DOUBLE.then(Probing.mistakes)
    hash_counts = (2,)

    @classmethod
    def takes_capacity(cls, interface: Interface, capacity: int) -> bool:
        return capacity >= 1 if interface.grows else is_prime(capacity)

    @classmethod
    def other_codes(cls, number: int) -> list[int]:
        return [1]

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        yield from super().hard_cases(aim, new)
        if aim == "hashes":
            for step in (0, 11, -22):
                builder = hard_cases.roomy(new)
                yield hard_cases.life_cycle(builder, [builder.key(1, step) for _ in range(3)])
        if aim == "invalid":
            nearly_prime = [1, 4, 6, 9, 25, 49, 91, 121, 561, 961, 97, 1009, 101 * 103]
            yield from (hard_cases.with_any_capacity(new, x) for x in nearly_prime)

    def path(self, key: Label) -> Iterator[int]:
        home, capacity = self.home(key), self.capacity
        step = self.codes[key][1] % capacity or 1
        return ((home + i * step) % capacity for i in range(capacity))


class Shifting(Linear):
    mistakes = shifting_mistakes.MISTAKES.then(Probing.mistakes, probing_mistakes.ABOUT_MARKS)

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
        return [slot is None for slot in view] == [slot is None for slot in self.view()] and all(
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


class Growing(Linear):
    mistakes = resizing_mistakes.MISTAKES.then(Table.mistakes, without=("resizes_fixed_table",))
    resizes = is_never_full = True

    @classmethod
    def leaves_growth_open(cls, interface: Interface) -> bool:
        return not interface.grows and "max_load" not in names_in(interface.new)

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        yield from super().hard_cases(aim, new)
        if aim == "full":  # tables so small that one doubling is not enough
            for capacity, max_load in [(1, 0.125), (2, 0.125), (1, 0.0625)]:
                builder = new(capacity, max_load=max_load)
                yield hard_cases.life_cycle(builder, [builder.key(1) for _ in range(3)])
        if aim == "churn":  # a rebuild with the keys at exactly half of max_load
            builder = new(8, max_load=0.5)
            keys = [builder.key(home) for home in range(5)]
            builder.do("insert", *keys[:4])
            builder.do("remove", *keys[:3])
            builder.do("insert", keys[4])
            builder.ask(*keys)
            yield builder

    def place(self, key: Label) -> None:
        super().place(key)
        if not self._is_overloaded():
            return
        keys = [self.keys[slot] for slot in sorted(self.keys)]
        if len(keys) / self.capacity > self.max_load / 2:
            self.capacity = next_prime(2 * self.capacity)
            while len(keys) / self.capacity > self.max_load:
                self.capacity = next_prime(2 * self.capacity)
        self.rebuilds += 1
        self.start_empty()
        for moved in keys:
            super().place(moved)

    def _is_overloaded(self) -> bool:
        return (len(self.keys) + len(self.deleted)) / self.capacity > self.max_load

    def stays_roomy(self, key: Label) -> bool:
        return True

    def leaves_open(self, step: Step) -> bool:
        # Does it keep its slots, or start again?
        return step.operation == "clear" and bool(self.rebuilds)
