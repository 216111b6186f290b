"""The mistakes of tables that close the gap of a removed key."""

from typing import Any

from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import VIEW, Experiments, find, insert, remove

Seen = Evidence[Any]
MISTAKES = Mistakes()
mistake = MISTAKES.add


def _is_after_removal(seen: Seen) -> bool:
    is_shown = seen.operation == "remove" and seen.symptom == "layout"
    return is_shown or (seen.misses_key and bool(seen.removed))


def _loses_keys(table: Experiments, first: Any, *others: Any) -> bool:
    """Whether it is removing the first key that goes wrong."""
    filled = insert(first, *others)
    is_filled = table.works(filled, find(*others))
    return is_filled and table.fails(filled, remove(first), VIEW, find(*others))


@mistake
def leaves_deleted_mark(seen: Seen, table: Experiments) -> bool:
    """A slot is marked as deleted. This table has to close the gap instead."""
    if seen.symptom == "cost" and seen.removed:  # the marks make later paths longer
        key = table.key()
        return "DELETED" in table.view_after(insert(key), remove(key))
    return seen.operation == "remove" and "DELETED" in seen.got


@mistake
def gap_left_open(seen: Seen, table: Experiments) -> bool:
    """The slot is only emptied, so keys that had probed past it can no longer be found."""
    if not _is_after_removal(seen):
        return False
    a, b = table.colliding_keys(2)
    if not table.interface.offers("view"):
        return _loses_keys(table, a, b)
    return table.places(b, insert(a, b), remove(a)) == table.places(b, insert(a, b)) != []


@mistake
def key_moved_before_its_home(seen: Seen, table: Experiments) -> bool:
    """A key is moved back although the gap lies before its home, where no search for it starts."""
    if not _is_after_removal(seen):
        return False
    a, neighbour = table.key(1), table.key(2)
    if not table.interface.offers("view"):
        return _loses_keys(table, a, neighbour)
    return table.places(neighbour, insert(a, neighbour), remove(a)) == [1]


@mistake
def shifting_stops_early(seen: Seen, table: Experiments) -> bool:
    """The shifting ends too soon. A key that stays, or one that has moved, does not end it: any key
    up to the end of the cluster may need the gap."""
    if not _is_after_removal(seen):
        return False
    a, b, c = table.colliding_keys(3)
    if _loses_keys(table, a, b):
        return False
    return _loses_keys(table, a, b, c) or _loses_keys(table, a, table.key(2), b)


@mistake
def shifting_ignores_wrap_around(seen: Seen, table: Experiments) -> bool:
    """Shifting goes wrong where the cluster passes the last slot. There, "before" and "after" are
    distances around the ring, not smaller and larger indexes."""
    return _is_after_removal(seen) and "wrap" in seen.traits
