"""The mistakes of tables that resize by a stated rule."""

from typing import Any

from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import VIEW, Experiments, insert, remove

Seen = Evidence[Any]
MISTAKES = Mistakes()
mistake = MISTAKES.add


def _new_length(seen: Seen) -> int | None:
    """The length of a wrong view, after a step that should have rebuilt the table."""
    return len(seen.got) if seen.rebuilds and seen.symptom == "layout" else None


@mistake
def resize_brings_back_removed_keys(seen: Seen, table: Experiments) -> bool:
    """A key that was removed is back after the resize, because its old entry was moved too."""
    keys_in = table.interface.model_type.shape.keys_in
    gone = [key for key in seen.removed if key not in keys_in(seen.wanted)]
    return seen.rebuilds and any(key in keys_in(seen.got) for key in gone)


@mistake
def deleted_marks_survive_rebuild(seen: Seen, table: Experiments) -> bool:
    """The rebuilt table still has deleted marks. They served the old probe paths only."""
    return "DELETED" in seen.got and (_new_length(seen) or 0) > seen.capacity


@mistake
def deleted_slots_not_counted(seen: Seen, table: Experiments) -> bool:
    """Only keys count towards the load here. Deleted slots lengthen searches just as much, and
    without a rebuild the last empty slot disappears."""
    if _new_length(seen) != seen.capacity or "DELETED" not in seen.got:
        return False
    return (seen.size + 1) / seen.capacity <= seen.max_load


@mistake
def grows_instead_of_cleaning(seen: Seen, table: Experiments) -> bool:
    """The table grows although it is mostly deleted marks that fill it, so inserting and removing
    for ever would make it grow for ever."""
    return (_new_length(seen) or 0) > len(seen.wanted) == seen.capacity


@mistake
def resizes_too_early(seen: Seen, table: Experiments) -> bool:
    """The table resizes when the rule does not yet say so. A load exactly at the limit is
    allowed."""
    if seen.rebuilds or seen.symptom != "layout" or len(seen.got) == seen.capacity:
        return False
    is_above_start = len(seen.got) >= seen.first_capacity
    return seen.operation == "insert" or (seen.operation == "remove" and is_above_start)


@mistake
def shrinks_below_start(seen: Seen, table: Experiments) -> bool:
    """The table shrinks to fewer buckets than it began with."""
    if seen.operation != "remove":
        return False
    if seen.symptom == "cost":
        a = table.key()
        view = table.answer(insert(a), remove(a), VIEW)
        return isinstance(view, list) and len(view) < table.capacity
    return seen.symptom == "layout" and len(seen.got) < seen.first_capacity


@mistake
def resizes_too_late(seen: Seen, table: Experiments) -> bool:
    """The load has passed its limit with this very step, but the capacity is still the same."""
    return _new_length(seen) == seen.capacity != len(seen.wanted)


@mistake
def wrong_new_capacity(seen: Seen, table: Experiments) -> bool:
    """The table resizes at the right moment, but not to the capacity that the statement gives."""
    return _new_length(seen) not in (None, seen.capacity, len(seen.wanted))


@mistake
def keys_not_rehashed(seen: Seen, table: Experiments) -> bool:
    """The keys keep their old places. A home depends on the capacity, so each must be worked out
    anew."""
    layouts = seen.layouts_after("insert")
    if layouts is None or len(layouts.got) <= seen.capacity or layouts.lost_keys():
        return False
    shape, old = layouts.model.shape, seen.capacity
    if shape.keys_in(layouts.wanted[old:]) and not shape.keys_in(layouts.got[old:]):
        return True
    keys = shape.keys_in(layouts.before)
    before, wanted, got = (
        [shape.places(view, key) for key in keys]
        for view in (layouts.before, layouts.wanted, layouts.got)
    )
    return got == before != wanted


@mistake
def keys_moved_in_wrong_order(seen: Seen, table: Experiments) -> bool:
    """The right slots are taken, but by other keys. They have to move in the order of their old
    slots."""
    layouts = seen.layouts_after("insert")
    if layouts is None or not seen.rebuilds or None not in layouts.got or layouts.lost_keys():
        return False
    return [x is None for x in layouts.got] == [x is None for x in layouts.wanted]
