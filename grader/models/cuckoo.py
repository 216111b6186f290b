"""Cuckoo hashing: each key has one slot in each of two arrays, and evicts whoever is in its way."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from grader.models.base import named
from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import VIEW, Experiments, do, find, insert
from grader.models.hard_cases import life_cycle
from grader.models.scenario import Label, Step
from grader.models.table import Table
from grader.models.views import Slots

if TYPE_CHECKING:
    from grader.models.builder import Builder, NewBuilder
    from grader.models.interface import Interface

    Seen = Evidence["Cuckoo"]

MOST_EVICTIONS = 16
MISTAKES = Mistakes()


def _is_refused(seen: Seen) -> bool:
    return seen.is_new_key and seen.model is not None and not seen.model.has_room(seen.key)


@MISTAKES.add
def evictions_never_end(seen: Seen, table: Experiments) -> bool:
    """These keys evict each other in a circle, and nothing counts the evictions."""
    return _is_refused(seen) and (seen.symptom == "hang" or seen.error == "RecursionError")


@MISTAKES.add
def refused_insert_changes_table(seen: Seen, table: Experiments) -> bool:
    """The insert is refused, but its evictions are not undone. So keys have moved, or the one that
    was last evicted is lost."""
    return _is_refused(seen) and seen.symptom == "layout"


@MISTAKES.add
def new_key_avoids_eviction(seen: Seen, table: Experiments) -> bool:
    """The new key takes its slot in the second array because that is free. The statement has it
    evict the key in the first."""
    a, b = table.colliding_keys(2)
    is_placing = seen.is_new_key and seen.symptom in ("layout", "accepted")
    in_second = table.capacity + table.codes[b][1] % table.capacity
    return is_placing and [table.places(x, insert(a, b)) for x in (a, b)] == [[1], [in_second]]


@MISTAKES.add
def evicted_key_goes_to_wrong_slot(seen: Seen, table: Experiments) -> bool:
    """An evicted key does not go to its own slot in the other array. Each array has its own hash
    function, and that has to be given the evicted key."""
    if not ((seen.is_new_key and seen.symptom != "size") or seen.misses_key):
        return False
    a, b = table.colliding_keys(2)
    places = table.places(a, insert(a, b))
    is_astray = len(places) == 1 and places != [table.capacity + table.codes[a][1] % table.capacity]
    return is_astray and table.works(insert(a), VIEW)


@MISTAKES.add
def second_array_not_searched(seen: Seen, table: Experiments) -> bool:
    """A key that has been evicted is not found. It can be in either of its two slots, even when the
    first is empty."""
    if not (seen.misses_key or seen.follows_update):
        return False
    a, b = table.colliding_keys(2)
    if table.fails(insert(a, b), VIEW, do(seen.operation, b), VIEW):
        return False
    ask = do(seen.operation, a) + VIEW
    return table.fails(insert(a, b), ask) or table.fails(insert(a, b), do("remove", b), ask)


@MISTAKES.add
def overflow_not_reported(seen: Seen, table: Experiments) -> bool:
    """The evictions reach their limit, yet $insert returns as if all were well. A key was dropped,
    or the table grew."""
    if seen.symptom != "accepted" or not seen.is_new_key:
        return False
    a, b, c = (table.key_with_codes(1, 1, label=label) for label in (1, 2, 3))
    return table.works(insert(a, b), find(a, b)) and table.answer(insert(a, b, c)) is None


@MISTAKES.add
def wrong_eviction_limit(seen: Seen, table: Experiments) -> bool:
    """The insert gives up after too few evictions, or goes on after too many. Exactly 16 are
    allowed, and the key that the last one evicts may still find its slot empty."""
    gives_up = seen.error == table.interface.full_raises and not seen.must_raise
    if not (seen.is_new_key and (gives_up or seen.symptom == "accepted")):
        return False
    # The third key is itself evicted, before it comes to rest.
    keys = [table.key_with_codes(1, 1 + label // 3, label=label) for label in (1, 2, 3)]
    return table.works(insert(*keys))


class Cuckoo(Table):
    """Slots are numbered through both arrays, as the view shows them."""

    shape = Slots()
    mistakes = MISTAKES.then(Table.mistakes, without=("recursion_too_deep",))
    function_names = ("hash_fn", "other_fn")
    hash_counts = (2,)
    position_codes = 2

    @classmethod
    def check_interface(cls, interface: Interface) -> None:
        if not (interface.grows or interface.knows_homes):
            raise ValueError(
                "whether it is full depends on its capacity and functions, so let `new` take "
                "capacity, hash_fn and other_fn, or else set `grows`"
            )
        if interface.grows and interface.takes_hash:
            raise ValueError(
                "to grow, it must choose its own functions, since ours may never fit: take "
                "hash_fn and other_fn out of `new`"
            )
        if interface.probe_order or (interface.offers("resize") and not interface.grows):
            raise ValueError("such a table has no `probe_order`, and `resize` only if it `grows`")

    @classmethod
    def other_codes(cls, number: int) -> list[int]:
        return [2 + number // 11]

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        if aim != "long_cluster":  # there are no clusters
            yield from super().hard_cases(aim, new)
        if aim == "full":
            builder = new(5)
            yield life_cycle(builder, [builder.key(1, other) for other in (1, 1, 2, 3)])
            for evictions in (3, MOST_EVICTIONS - 1, MOST_EVICTIONS, MOST_EVICTIONS + 1):
                yield _row_of_evictions(new(13), evictions)

    def start_empty(self) -> None:
        self.keys: dict[int, Label] = {}

    def known_slots(self) -> int:
        return 2 * self.capacity

    def slots_of(self, key: Label) -> tuple[int, int]:
        return self.home(key), self.capacity + self.codes[key][1] % self.capacity

    def moves(self, key: Label) -> dict[int, Label] | None:
        """The slots that inserting this new key changes, or None if it takes too many evictions."""
        moved: dict[int, Label] = {}
        for evictions in range(MOST_EVICTIONS + 1):
            slot = self.slots_of(key)[evictions % 2]
            evicted = moved.get(slot, self.keys.get(slot))
            moved[slot] = key
            if evicted is None:
                return moved
            key = evicted
        return None

    def has_room(self, key: Label) -> bool:
        return self.moves(key) is not None

    def stays_roomy(self, key: Label) -> bool:
        return self.has_room(key)

    def place(self, key: Label) -> None:
        self.keys |= self.moves(key) or {}

    def unplace(self, key: Label) -> None:
        del self.keys[next(slot for slot in self.slots_of(key) if self.keys.get(slot) == key)]

    def view(self) -> list[Any]:
        slots: list[Any] = [None] * (2 * self.capacity)
        for slot, key in self.keys.items():
            slots[slot] = [key, self.entries[key]]
        return slots

    def reach(self, step: Step) -> int:
        if step.operation != "insert" or step.key in self.entries:
            return 2
        # A key may be evicted twice, on its way round a circle and back.
        moves = self.moves(step.key)
        return 2 + (MOST_EVICTIONS if moves is None else 2 * len(moves))

    def traits(self, step: Step) -> set[str]:
        is_new = step.operation == "insert" and step.key not in self.entries
        return named(
            collision=self.keys.get(self.home(step.key), step.key) != step.key,
            crowded=is_new and not self.has_room(step.key),
            slot_zero=self.home(step.key) == 0,
        )


def _row_of_evictions(builder: Builder, evictions: int) -> Builder:
    """Keys that each sit in the next one's other slot, and then one that sets them all moving."""
    row = [builder.key((i + 1) // 2, i // 2) for i in range(evictions)]
    # Each pair goes in so that its second key is evicted at once, into the second array.
    order = [
        row[i] for start in range(1, evictions, 2) for i in (start, start + 1) if i < evictions
    ]
    builder.fill([row[0], *order])
    if evictions % 2 == 0:  # the last key's home has to be empty, which takes a removal
        builder.fill([pusher := builder.key(evictions // 2, -1)])
        builder.do("remove", pusher)
    builder.fill([builder.key(0, -2)])
    builder.ask(*row)
    return builder
