"""The mistakes of tables with open addressing."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from grader.formulas import is_prime
from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import LAST_SLOT, SIZE, VIEW, Experiments, do, find, insert, remove

if TYPE_CHECKING:
    from grader.models.probing import Probing

    Seen = Evidence[Probing]

MISTAKES, DOUBLE = Mistakes(), Mistakes()
mistake = MISTAKES.add
# Those that only a table with deleted marks can have.
ABOUT_MARKS = (
    *("remove_moves_other_keys", "remove_empties_slot", "view_hides_deleted_slots"),
    *("search_stops_at_deleted_slot", "reinserted_key_stays_deleted", "deleted_slots_never_reused"),
    "insert_takes_deleted_slot_too_early",
)


def _is_stuck_when_crowded(seen: Seen) -> bool:
    return seen.symptom in ("hang", "raised") and "crowded" in seen.traits


def _may_pass_deleted(seen: Seen) -> bool:
    """Whether the key's path has, or may have, the slot of another key that was removed."""
    if seen.model:
        return seen.key is not None and seen.model.passes_deleted(seen.key)
    return any(key != seen.key for key in seen.removed)


def _fills_with_deleted_slots(table: Experiments) -> bool:
    *passing, last = table.colliding_keys(7 if table.interface.grows else table.capacity + 1)
    return table.fails(*(insert(key) + remove(key) for key in passing), insert(last))


@mistake
def slot_zero_taken_for_none(seen: Seen, table: Experiments) -> bool:
    """Slot number 0 is treated as "no slot". A number that can be 0 cannot be tested by asking
    whether it is true."""

    def fails_at(home: int) -> bool:
        a, b = table.colliding_keys(2, home)
        return table.fails(insert(a, a), find(a), remove(a), find(a), insert(b), VIEW)

    if seen.key is None or seen.symptom == "cost":
        return False
    if (model := seen.model) and 0 not in (model.slot_of.get(seen.key), model.free_slot(seen.key)):
        return False
    return fails_at(0) and not fails_at(1)


@mistake
def no_wrap_around(seen: Seen, table: Experiments) -> bool:
    """A probe that passes the last slot has to go on from slot 0, and this one does not."""

    def fails_at(home: int) -> bool:
        a, b, absent = table.colliding_keys(3, home)
        return table.fails(insert(a, b), find(b, absent), VIEW, remove(b))

    if seen.key is None or seen.symptom == "cost":
        return False
    if seen.model and not (seen.model.wraps(seen.key) or seen.model.has_no_empty_slot(seen.key)):
        return False
    ends = table.key(LAST_SLOT), table.key(0)
    return fails_at(LAST_SLOT) and not fails_at(1) and table.works(insert(*ends), find(*ends))


@MISTAKES.about("grows", "resize")
def probing_misses_free_slots(seen: Seen, table: Experiments) -> bool:
    """The probe path reaches only a few slots, and all of them are taken. Quadratic probing is sure
    to reach half of the table only when the capacity is prime, also after it has grown."""

    def fails_with(keys: int, capacity: int, choose: Any = Experiments.colliding_keys) -> bool:
        other = table.with_capacity(capacity)
        chosen = choose(other, keys)
        return other.fails(insert(*chosen), find(*chosen))

    if seen.operation == "resize" and seen.symptom == "slot_count":
        return not is_prime(seen.result) and not fails_with(5, 11) and fails_with(8, 3)
    is_lost = seen.misses_key or seen.symptom in ("hang", "raised")
    is_lost = is_lost or (seen.symptom == "size" and not table.finds_all_after(seen.scenario))
    if not is_lost or seen.removed or "crowded" not in seen.traits or fails_with(5, 11):
        return False
    if fails_with(25, 53) or (seen.misses_key and fails_with(8, 3, Experiments.scattered_keys)):
        return False
    return fails_with(6, 16) or fails_with(8, 3) or fails_with(25, 11)


@mistake
def search_goes_on_after_match(seen: Seen, table: Experiments) -> bool:
    """The search finds the key and keeps probing. With no empty slot ahead, it then never ends."""
    if not (seen.symptom == "hang" and seen.present and seen.operation != "insert"):
        return False
    return "crowded" in seen.traits and (seen.model is None or seen.model.probes(seen.key) == 1)


@mistake
def endless_probe(seen: Seen, table: Experiments) -> bool:
    """The probe loop ends only at an empty slot. When every slot on the path is taken or deleted
    there is none, so the number of probes has to be limited too."""
    is_endless = seen.symptom == "hang" or (seen.error == "RecursionError" and seen.size < 200)
    if not is_endless or seen.key is None:
        return False
    a, b, absent = table.colliding_keys(3)
    if table.fails(insert(a, b), remove(a), find(absent)):
        return False
    if seen.model:
        return seen.model.has_no_empty_slot(seen.key)
    return "crowded" in seen.traits and not (seen.removed and _fills_with_deleted_slots(table))


@mistake
def probe_does_not_advance(seen: Seen, table: Experiments) -> bool:
    """On one path through the loop, the probe neither moves on nor leaves."""
    if seen.symptom != "hang" or seen.key is None:
        return False
    a, b, c = table.colliding_keys(3)
    return table.fails(insert(a, b), remove(a), do(seen.operation, b, c))


def _loses_key_behind_removed(table: Experiments, operation: str = "find") -> bool:
    a, b = table.colliding_keys(2)
    return table.fails(insert(a, b), remove(a), do(operation, b))


@mistake
def remove_empties_slot(seen: Seen, table: Experiments) -> bool:
    """$remove makes the slot empty. But searches stop at an empty slot, so keys that had probed
    past this one can no longer be found."""
    if not (seen.present and (layouts := seen.layouts_after("remove"))):
        return False
    return layouts.got[layouts.model.slot_of[seen.key]] is None and _loses_key_behind_removed(table)


@mistake
def remove_moves_other_keys(seen: Seen, table: Experiments) -> bool:
    """$remove closes the gap by moving keys. Here it must only mark the slot as deleted."""
    if not (seen.operation == "remove" and seen.present and seen.symptom in ("cost", "layout")):
        return False
    a, b = table.colliding_keys(2)
    return table.places(b, insert(a, b), remove(a)) == table.places(a, insert(a)) != []


@mistake
def view_hides_deleted_slots(seen: Seen, table: Experiments) -> bool:
    """The table works, but $view() does not show a deleted slot as the string "DELETED"."""
    if not (seen.operation == "remove" and seen.present and seen.model and seen.got):
        return False
    slot, got, wanted = seen.model.slot_of[seen.key], seen.got, seen.wanted
    if got[:slot] + got[slot + 1 :] != wanted[:slot] + wanted[slot + 1 :]:
        return False
    a, b = table.colliding_keys(2)
    removal = insert(a, b) + remove(a)
    return table.works(removal, find(b, a)) and table.fails(removal, VIEW)


@mistake
def search_stops_at_deleted_slot(seen: Seen, table: Experiments) -> bool:
    """The search gives up where a key was removed. Other keys may have probed past that slot while
    it was still taken, so $remove has to leave a mark, and a search has to pass it."""
    if not (seen.present and _may_pass_deleted(seen)):
        return False
    if seen.operation == "insert":
        return seen.symptom in ("layout", "size") and _loses_key_behind_removed(table)
    a, b, c = table.colliding_keys(3)
    operation = seen.operation
    # A remove that returns nothing shows only later that it did nothing.
    if not (seen.misses_key or seen.symptom == "size") or table.fails(
        insert(a, b), do(operation, b)
    ):
        return False
    return _loses_key_behind_removed(table, operation) or table.fails(
        insert(a, b, c), remove(b), do(operation, c)
    )


@mistake
def insert_takes_deleted_slot_too_early(seen: Seen, table: Experiments) -> bool:
    """$insert takes the first deleted slot without looking further. The key was already further
    along its path, so now it is there twice. Note the free slot, but finish the search first."""
    if not (seen.follows_update and any(key != seen.key for key in seen.removed)):
        return False
    a, b, c = table.colliding_keys(3)
    past_deleted = [(b, insert(a, b) + remove(a)), (c, insert(a, b, c) + remove(b))]
    return not table.is_stored_twice(b, insert(a, b, b)) and any(
        table.is_stored_twice(key, steps, insert(key)) for key, steps in past_deleted
    )


@mistake
def crashes_on_deleted_slot(seen: Seen, table: Experiments) -> bool:
    """The mark of a deleted slot is taken apart as if it were a key and a value."""
    is_a_crash = seen.error in ("TypeError", "AttributeError", "ValueError", "IndexError")
    if not (is_a_crash and seen.seen_by != "view" and seen.key is not None and seen.removed):
        return False
    return _loses_key_behind_removed(table, seen.operation)


@mistake
def update_moves_key(seen: Seen, table: Experiments) -> bool:
    """Giving a key a new value also moves it to an earlier slot. It should stay where it is."""
    if not (
        seen.is_update and _may_pass_deleted(seen) and (layouts := seen.layouts_after("insert"))
    ):
        return False
    places = layouts.places(seen.key)
    return len(places) == 1 and places != [layouts.model.slot_of[seen.key]]


@mistake
def reinserted_key_stays_deleted(seen: Seen, table: Experiments) -> bool:
    """Inserting a removed key again finds its old entry, but leaves it marked as deleted."""
    is_lost = seen.misses_key or (seen.operation == "insert" and seen.symptom in ("size", "layout"))
    if not (is_lost and seen.key in seen.removed):
        return False
    a, b = table.colliding_keys(2)
    removal = insert(a) + remove(a)
    return table.fails(removal, insert(a), find(a)) and table.works(removal, insert(b), find(b))


def _should_take_deleted_slot(seen: Seen) -> bool:
    model = seen.model
    return seen.is_new_key and model is not None and model.free_slot(seen.key) in model.deleted


@mistake
def deleted_slots_never_reused(seen: Seen, table: Experiments) -> bool:
    """A new key passes over deleted slots, so they pile up until there seems to be no room."""
    if seen.model is None:
        is_stuck = bool(seen.removed) and _is_stuck_when_crowded(seen)
        return is_stuck and _fills_with_deleted_slots(table)
    if not (_should_take_deleted_slot(seen) and seen.symptom in ("raised", "layout")):
        return False
    a, b = table.colliding_keys(2)
    return table.places(b, insert(a), remove(a), insert(b)) not in ([], table.places(a, insert(a)))


@mistake
def takes_later_deleted_slot(seen: Seen, table: Experiments) -> bool:
    """Of several deleted slots on its path, the new key takes a later one and not the first."""
    if not (_should_take_deleted_slot(seen) and (layouts := seen.layouts_after("insert"))):
        return False
    later = layouts.model.deleted - {layouts.model.free_slot(seen.key)}
    return bool(later.intersection(layouts.places(seen.key)))


def _says_full(seen: Seen, table: Experiments) -> bool:
    return seen.operation == "insert" and seen.error == table.interface.full_raises


@mistake
def full_despite_deleted_slot(seen: Seen, table: Experiments) -> bool:
    """The table reports that it is full while a deleted slot lies on the key's path. No empty slot
    is not the same as no room."""
    return _says_full(seen, table) and _should_take_deleted_slot(seen)


@mistake
def full_table_cannot_update(seen: Seen, table: Experiments) -> bool:
    """The table is tested for being full before the key is looked for, but an update needs no
    room."""
    is_update_when_full = seen.present and seen.size == seen.capacity
    if not (is_update_when_full and _says_full(seen, table)):
        return False
    return not table.loses_keys(seen.size, seen.capacity)


@mistake
def overflow_not_reported(seen: Seen, table: Experiments) -> bool:
    """There is no free slot on the key's path, yet $insert returns as if all were well. The key was
    dropped, or took the place of another, or the table grew."""
    if seen.operation != "insert" or seen.symptom != "accepted":
        return False
    return seen.size == seen.capacity or table.works(insert(*table.colliding_keys(4)), VIEW)


@mistake
def refused_insert_changes_table(seen: Seen, table: Experiments) -> bool:
    """The insert is refused, but only after the table has been changed."""
    is_refused = seen.is_new_key and seen.model is not None and not seen.model.has_room(seen.key)
    return is_refused and seen.symptom == "layout"


@mistake
def search_misses_displaced_key(seen: Seen, table: Experiments) -> bool:
    """A key that had to move on from its home is not found. The search has to follow the very path
    that $insert took, and not stop at the first key that differs."""
    if not (seen.misses_key or seen.follows_update) or seen.removed:
        return False
    a, b = table.colliding_keys(2)
    if not seen.misses_key:
        is_plain_right = not table.is_stored_twice(a, insert(a, a))
        return is_plain_right and table.is_stored_twice(b, insert(a, b, b))
    return (
        table.fails(insert(a, b), do(seen.operation, b))
        and table.works(insert(a), do(seen.operation, a))
        and table.works(insert(a, b), VIEW, SIZE)
    )


@mistake
def gives_up_too_soon(seen: Seen, table: Experiments) -> bool:
    """The probing ends while there are still slots to try. The path has as many probes as the table
    has slots, and the last of them counts too."""
    if seen.removed or seen.key is None:
        return False
    if model := seen.model:
        is_far = model.probes(seen.key) > 1 or model.has_no_empty_slot(seen.key)
    else:
        is_far = "crowded" in seen.traits
    if not ((_says_full(seen, table) and not seen.must_raise) or (seen.misses_key and is_far)):
        return False
    a, b, c = table.colliding_keys(3)
    has_view = table.interface.offers("view")
    if has_view and table.places(c, insert(a, b, c)) and table.fails(insert(a, b, c), VIEW):
        return False  # it probes, but the wrong slots
    return table.works(insert(a, b), do(seen.operation, b), VIEW)


@MISTAKES.about("view", "probe_order")
def wrong_probe_sequence(seen: Seen, table: Experiments) -> bool:
    """After a collision, the key does not go where the statement's formula for probe i leads."""
    if seen.operation == "probe_order":
        return seen.symptom == "wrong"
    if seen.rebuilds or not (seen.is_new_key and (layouts := seen.layouts_after("insert"))):
        return False
    model, places = layouts.model, layouts.places(seen.key)
    has_collided = model.probes(seen.key) > 1 and not model.passes_deleted(seen.key)
    usual = model.free_slot(seen.key), model.home(seen.key)
    return has_collided and len(places) == 1 and places[0] not in usual


@mistake
def remove_marks_wrong_slot(seen: Seen, table: Experiments) -> bool:
    """$remove marks a slot as deleted that did not hold the key."""
    layouts = seen.layouts_after("remove")
    cells = zip(layouts.got, layouts.wanted, strict=True) if layouts else []
    return any(got == "DELETED" != wanted for got, wanted in cells)


def _works_with_steps_of_one(table: Experiments) -> bool:
    a, b, c = table.colliding_keys(3)
    return table.works(insert(a, b, c), find(c), VIEW)


@DOUBLE.add
def step_of_zero(seen: Seen, table: Experiments) -> bool:
    """This key's step is 0 modulo the capacity, so its probe never moves. Reduce the step first,
    and only then ask whether it is 0."""
    if seen.model is None or seen.key is None or seen.model.codes[seen.key][1] % seen.capacity:
        return False
    return _works_with_steps_of_one(table)


@DOUBLE.add
def step_ignored(seen: Seen, table: Experiments) -> bool:
    """The key moves on by one slot, as in linear probing. Its own step is never used."""
    if seen.removed or not (layouts := seen.layouts_after("insert")):
        return False
    next_slot = (layouts.model.home(seen.key) + 1) % seen.capacity
    has_moved_one = layouts.model.probes(seen.key) == 2 and layouts.places(seen.key) == [next_slot]
    return has_moved_one and _works_with_steps_of_one(table)


@DOUBLE.add
def composite_capacity_accepted(seen: Seen, table: Experiments) -> bool:
    """A capacity that is not prime is accepted. A step that shares a factor with it visits only
    some of the slots."""
    return seen.operation == "new" and seen.symptom == "accepted" and seen.capacity > 1
