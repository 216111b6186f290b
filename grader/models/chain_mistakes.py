"""The mistakes of tables that keep chains."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import Experiments, do, find, insert, remove, whole
from grader.models.table_mistakes import is_overwriting

if TYPE_CHECKING:
    from grader.models.chains import Chaining

    Seen = Evidence[Chaining]

MISTAKES = Mistakes()
mistake = MISTAKES.add


@MISTAKES.about("insert", "items", "iterate")
def buckets_share_one_list(seen: Seen, table: Experiments) -> bool:
    """Every bucket is the same list. Multiplying a list repeats references to what is in it, and
    makes no copies."""
    listing = next(filter(table.interface.offers, ("iterate", "items")), None)
    if listing and not table.interface.offers("view"):
        listed = table.answer(insert(table.key()), whole(listing))
        return isinstance(listed, list) and len(listed) > 2 and listed == listed[:1] * len(listed)
    if not (seen.symptom == "cost" or (seen.is_new_key and seen.copies_shown() > 1)):
        return False
    a = table.key()
    return len(table.places(a, insert(a))) == table.capacity


def _reordered_chain(seen: Seen, *operations: str) -> list[Any] | None:
    """The key's chain as it is shown, if that has the right pairs in the wrong order."""
    if not (layouts := seen.layouts_after(*operations)):
        return None
    home = layouts.model.home(seen.key)
    got, wanted = layouts.got[home], layouts.wanted[home]
    has_right_pairs = len(got) == len(wanted) and all(pair in got for pair in wanted)
    return got if has_right_pairs and got != wanted else None


@mistake
def appends_at_back(seen: Seen, table: Experiments) -> bool:
    """The new key is at the back of its chain, as $view() shows it. It belongs at the front."""
    chain = _reordered_chain(seen, "insert")
    return seen.is_new_key and chain is not None and chain[-1][0] == seen.key


@mistake
def update_moves_key(seen: Seen, table: Experiments) -> bool:
    """Giving a key a new value also moves it in its chain. It should stay where it is."""
    return seen.is_update and _reordered_chain(seen, "insert") is not None


def _missed_places(seen: Seen, table: Experiments) -> list[bool] | None:
    """Of three colliding keys, from the newest to the oldest: which this operation misses."""
    keys = table.colliding_keys(3) if seen.misses_key or seen.follows_update else []
    if seen.misses_key:
        return [table.fails(insert(*keys), do(seen.operation, key)) for key in reversed(keys)]
    if seen.follows_update:
        return [table.is_stored_twice(key, insert(*keys, key)) for key in reversed(keys)]
    return None


@mistake
def search_skips_last_node(seen: Seen, table: Experiments) -> bool:
    """The walk along the chain ends one node early, so the last key is never compared."""
    return _missed_places(seen, table) == [False, False, True]


@mistake
def search_sees_only_front(seen: Seen, table: Experiments) -> bool:
    """The search gives up after the first key of the chain. It can say "not here" only once it has
    seen them all."""
    if _missed_places(seen, table) != [False, True, True]:
        return False
    return not is_overwriting(table)


@mistake
def search_skips_front(seen: Seen, table: Experiments) -> bool:
    """The first node of a chain is passed over. It has no node before it, and needs care."""
    return _missed_places(seen, table) == [True, False, False] and seen.operation != "insert"


@mistake
def remove_loses_other_keys(seen: Seen, table: Experiments) -> bool:
    """Removing a key takes others of its chain along, or in its place. What was before it has to
    be joined to what was after it."""
    if layouts := seen.layouts_after("remove"):
        return bool(layouts.lost_keys())
    if not (seen.misses_key and any(key != seen.key for key in seen.removed)):
        return False
    keys = table.colliding_keys(3)
    return table.works(insert(*keys), find(*keys)) and any(
        table.fails(insert(*keys), remove(gone), find(*(key for key in keys if key != gone)))
        for gone in keys
    )


@mistake
def chain_reordered(seen: Seen, table: Experiments) -> bool:
    """The right keys are in the chain, but this operation changed their order."""
    return _reordered_chain(seen, "remove", "find") is not None


@mistake
def walk_does_not_advance(seen: Seen, table: Experiments) -> bool:
    """On one path through the loop, the walk neither moves to the next node nor leaves."""
    return seen.symptom == "hang" and seen.operation != "new"


@mistake
def refuses_high_load(seen: Seen, table: Experiments) -> bool:
    """The table refuses a key once it has as many keys as buckets, but chains are never full."""
    if not (seen.operation == "insert" and seen.symptom == "raised" and seen.size >= seen.capacity):
        return False
    a, b, c = table.colliding_keys(3)
    return table.works(insert(a, b, c), find(a))
