"""Robin Hood hashing: a key far from home takes the slot of one that is nearer to its own."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from grader.models import probing_mistakes, shifting_mistakes
from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import LAST_SLOT, VIEW, Experiments, find, insert
from grader.models.probing import Linear
from grader.models.scenario import Label

if TYPE_CHECKING:
    from grader.models.builder import Builder, NewBuilder

    Seen = Evidence["RobinHood"]

MISTAKES = Mistakes()


def _is_misplaced(seen: Seen) -> bool:
    return (seen.is_new_key and seen.symptom == "layout") or seen.misses_key


def _swap_at(table: Experiments, home: int) -> list[Label]:
    """Keys to insert in this order, of which the last has to displace the one before."""
    a, b = table.colliding_keys(2, home)
    return [a, table.key((home + 1) % table.capacity), b]


@MISTAKES.add
def swaps_on_equal_distance(seen: Seen, table: Experiments) -> bool:
    """A key takes the slot of one that is just as far from home. Only a key that is strictly nearer
    to its home gives way."""
    a, b = table.colliding_keys(2, 1)
    return _is_misplaced(seen) and [table.places(x, insert(a, b)) for x in (b, a)] == [[1], [2]]


@MISTAKES.add
def never_swaps(seen: Seen, table: Experiments) -> bool:
    """The new key passes one that is nearer to its home, and takes the first empty slot, as in
    plain linear probing. It should take that key's slot, and carry that key on."""
    _, richer, poorer = keys = _swap_at(table, 1)
    places = (
        [table.places(key, insert(*keys)) for key in (richer, poorer)]
        if _is_misplaced(seen)
        else []
    )
    return places == [[2], [3]]


@MISTAKES.add
def displaced_key_lost(seen: Seen, table: Experiments) -> bool:
    """The key that gives way is dropped. It has to be carried on, to a slot of its own."""
    if not _is_misplaced(seen):
        return False
    _, richer, poorer = keys = _swap_at(table, 1)
    return table.places(poorer, insert(*keys)) == [2] and not table.places(richer, insert(*keys))


@MISTAKES.add
def distance_ignores_wrap_around(seen: Seen, table: Experiments) -> bool:
    """A key that has passed the last slot seems to lie before its home. Its distance is
    (slot - home) % capacity."""

    def fails_at(home: int) -> bool:
        a, b, c = table.colliding_keys(3, home - 1)
        # The third key is in the slot after `home`, until the fourth displaces it.
        rows = [table.colliding_keys(3, home), [a, b, table.key(home), c]]
        return any(table.fails(insert(*keys), VIEW, find(*keys)) for keys in rows)

    if seen.symptom == "cost" or not seen.traits & {"wrap", "crowded"}:
        return False
    keys = table.colliding_keys(2, LAST_SLOT)
    return table.works(insert(*keys), VIEW) and fails_at(LAST_SLOT) and not fails_at(2)


@MISTAKES.add
def displaced_key_keeps_wrong_distance(seen: Seen, table: Experiments) -> bool:
    """After a swap, the probe goes on with the distance of the key that was put down, or from 0. It
    has to go on with the distance of the key that is now carried."""
    if not (seen.is_new_key and (layouts := seen.layouts_after("insert"))):
        return False
    is_itself_right = layouts.places(seen.key) == layouts.model.shape.places(seen.wanted, seen.key)
    return is_itself_right and table.works(insert(*_swap_at(table, 1)), VIEW)


class RobinHood(Linear):
    mistakes = MISTAKES.then(shifting_mistakes.MISTAKES).then(
        Linear.mistakes, without=(*probing_mistakes.ABOUT_MARKS, "wrong_probe_sequence")
    )

    @classmethod
    def hard_cases(cls, aim: str, new: NewBuilder) -> Iterator[Builder]:
        yield from super().hard_cases(aim, new)
        # Swaps that set off further ones, and ties on the way, also across the end of the table.
        homes = [(0, 1, 0), (0, 1, 1, 0), (0, 0, 1, 2, 0), (0, 1, 2, 2, 0, 1), (0, 0, 0, 1, 3, 0)]
        for start in (2, -1, -2) if aim == "collisions" else ():
            for offsets in homes:
                builder = new(11)
                keys = [builder.key(start + offset) for offset in offsets]
                builder.do("insert", *keys)
                builder.ask(*keys)
                builder.do("remove", keys[0])
                builder.ask(*keys)
                yield builder

    @classmethod
    def expected_probes(cls, load: float) -> None:
        return None

    def distance(self, key: Label, slot: int) -> int:
        return (slot - self.home(key)) % self.capacity

    def place(self, key: Label) -> None:
        slot = self.home(key)
        while slot in self.keys:
            resident = self.keys[slot]
            if self.distance(resident, slot) < self.distance(key, slot):
                self.keys[slot], self.slot_of[key] = key, slot
                key = resident
            slot = (slot + 1) % self.capacity
        self.keys[slot], self.slot_of[key] = key, slot

    def unplace(self, key: Label) -> None:
        gap = self.slot_of.pop(key)
        del self.keys[gap]
        while (slot := (gap + 1) % self.capacity) in self.keys and self.distance(
            self.keys[slot], slot
        ):
            moved = self.keys.pop(slot)
            self.keys[gap], self.slot_of[moved] = moved, gap
            gap = slot
