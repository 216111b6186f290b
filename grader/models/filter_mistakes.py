"""The mistakes of Bloom filters. `item(1, 2)` is an item whose hash functions give 1 and 2."""

from __future__ import annotations

from typing import TYPE_CHECKING

from grader.models import table_mistakes
from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import VIEW, Experiments, do, find, insert, remove

if TYPE_CHECKING:
    from grader.models.filters import Bloom

    Seen = Evidence[Bloom]

SHARED, BITS, COUNTERS = Mistakes(), Mistakes(), Mistakes()


@SHARED.needing("several")
def shared_state(seen: Seen, bloom: Experiments) -> bool:
    """Two filters share something. What is made in the class body, in a default argument or at the
    top of the file exists only once."""
    return True


SHARED.add(table_mistakes.bad_arguments_accepted)
SHARED.add(table_mistakes.good_arguments_refused)


@SHARED.add
def wrong_exception(seen: Seen, bloom: Experiments) -> bool:
    """The call is refused, but not with the kind of exception that callers are told to catch."""
    return seen.must_raise and seen.symptom == "raised"


@SHARED.needing("falsy_key")
def falsy_item_ignored(seen: Seen, bloom: Experiments) -> bool:
    """An item such as 0 or "" is treated as no item at all."""
    return True


@SHARED.add
def hash_not_reduced(seen: Seen, bloom: Experiments) -> bool:
    """A hash value is used as a position as it is, but it can be any integer."""
    first, last, beyond = (bloom.key_with_codes(code) for code in (1, 10, 12))
    if seen.error == "IndexError" and seen.key is not None:
        return bloom.fails(do(seen.operation, beyond)) and bloom.works(do(seen.operation, first))
    return (
        seen.symptom == "layout"
        and bloom.fails(insert(beyond), VIEW)
        and bloom.works(insert(first), VIEW)
        and bloom.works(insert(last), VIEW)
    )


@SHARED.needing("negative_code")
def negative_hash_mishandled(seen: Seen, bloom: Experiments) -> bool:
    """A negative hash value is changed first. In Python the remainder is already never negative,
    and taking the sign off gives a different position."""
    return True


@SHARED.needing("huge_code")
def huge_hash_mishandled(seen: Seen, bloom: Experiments) -> bool:
    """A very large hash value loses digits, through a bit mask or a float, before it is reduced."""
    return True


@SHARED.add
def keeps_the_items(seen: Seen, bloom: Experiments) -> bool:
    """All of this item's positions are set, yet it is reported absent. A Bloom filter does not keep
    its items: false positives are the price of its size."""
    was_added = seen.model is not None and seen.key in seen.model.entries
    if seen.operation != "contains" or not seen.misses_key or was_added:
        return False
    a, b, lookalike = (bloom.key_with_codes(*codes) for codes in [(1, 2), (3, 4), (1, 4)])
    return bloom.works(insert(a), find(a)) and bloom.fails(insert(a, b), find(lookalike))


def _trusts_some_positions(seen: Seen) -> bool:
    says_present = seen.operation == "contains" and seen.symptom == "wrong" and bool(seen.result)
    return says_present and seen.model is not None and any(seen.model.counts(seen.key))


@SHARED.add
def any_position_is_enough(seen: Seen, bloom: Experiments) -> bool:
    """One set position is taken as proof. A single unset one proves that the item was never
    added."""
    a, *half_set = (bloom.key_with_codes(*codes) for codes in [(1, 2), (1, 3), (3, 2)])
    return _trusts_some_positions(seen) and all(bloom.fails(insert(a), find(x)) for x in half_set)


@SHARED.add
def checks_only_some_positions(seen: Seen, bloom: Experiments) -> bool:
    """The answer is given before all of the item's positions have been looked at."""
    return _trusts_some_positions(seen)


@SHARED.add
def sets_only_some_positions(seen: Seen, bloom: Experiments) -> bool:
    """$insert leaves out some of the hash functions. Every one of them marks a position."""
    if layouts := seen.layouts_after("insert"):
        cells = zip(layouts.got, layouts.before, layouts.wanted, strict=True)
        is_partly_marked = all(got in (before, wanted) for got, before, wanted in cells)
    else:
        pair = bloom.key_with_codes(1, 2)
        is_partly_marked = seen.misses_key and bloom.fails(insert(pair), find(pair))
    if not is_partly_marked or seen.model is None or "agreeing" in seen.traits:
        return False
    single = bloom.key_with_codes(1)
    has_several = len(seen.model.positions(seen.key)) > 1
    return has_several and bloom.works(insert(single), VIEW, find(single))


@SHARED.add
def view_has_wrong_form(seen: Seen, bloom: Experiments) -> bool:
    """The view is not a list of exactly m whole numbers."""
    return seen.symptom == "layout" and (
        len(seen.got) != len(seen.wanted) or seen.operation == "new"
    )


@SHARED.add
def wrong_position(seen: Seen, bloom: Experiments) -> bool:
    """The position that is marked, or shown, is not h(item) % m."""
    if seen.earlier or not (layouts := seen.layouts_after("insert")):
        return False
    is_astray = any(
        got and not wanted for got, wanted in zip(layouts.got, layouts.wanted, strict=True)
    )
    return is_astray and sum(layouts.got) <= sum(layouts.wanted)


@SHARED.add
def query_changes_filter(seen: Seen, bloom: Experiments) -> bool:
    """Asking about an item changes the filter. A query may only look."""
    return seen.operation == "contains" and seen.symptom == "layout"


@SHARED.add
def agreeing_functions_mishandled(seen: Seen, bloom: Experiments) -> bool:
    """Two of the functions give this item the same position, and that case goes wrong."""
    a, b, c, d = (bloom.key_with_codes(*codes) for codes in [(1, 2), (2, 3), (1, 3), (1, 4)])
    return "agreeing" in seen.traits and bloom.works(insert(a, b), find(a, c, d), VIEW)


@BITS.add
def add_toggles_bits(seen: Seen, bloom: Experiments) -> bool:
    """Adding flips a bit or adds to it, so marking it twice clears it. Once set, a bit stays
    set."""
    a = bloom.key_with_codes(1)
    is_cleared = seen.misses_key or (seen.operation == "insert" and seen.symptom == "layout")
    return is_cleared and bloom.works(insert(a), find(a)) and bloom.fails(insert(a, a), find(a))


@BITS.add
def bits_count_up(seen: Seen, bloom: Experiments) -> bool:
    """Marking a position again counts up, past 1 or round to 0. A bit is only ever set."""
    a = bloom.key_with_codes(1)
    if (layouts := seen.layouts_after("insert")) and max(layouts.got) > 1:
        return bloom.works(insert(a), VIEW)
    is_added_often = len(seen.earlier) > 80 and seen.size == 1 and seen.present
    return is_added_often and bloom.works(insert(a, a), find(a))


@COUNTERS.add
def counter_passes_15(seen: Seen, bloom: Experiments) -> bool:
    """A counter goes on past 15, or wraps round to 0. With four bits it has to stop at 15."""
    if not (layouts := seen.layouts_after("insert")) or max(layouts.wanted) < 15:
        return False
    counters: list[int] = [layouts.got[at] for at in layouts.model.positions(seen.key)]
    return max(counters) > 15 or min(counters) < 2


@COUNTERS.add
def full_counter_lowered(seen: Seen, bloom: Experiments) -> bool:
    """A counter at 15 is lowered. It may stand for more than 15 items, so it would reach 0 while
    some are still there, and the filter would deny having them."""
    if layouts := seen.layouts_after("remove"):
        return any(old == 15 > new for old, new in zip(layouts.before, layouts.got, strict=True))
    a = bloom.key_with_codes(1)
    return (
        seen.misses_key
        and bloom.works(insert(a, a), remove(a), find(a))
        and bloom.fails(insert(*[a] * 16), remove(*[a] * 15), find(a))
    )


@COUNTERS.add
def counter_goes_negative(seen: Seen, bloom: Experiments) -> bool:
    """An item that only looks present can have two functions on a counter of 1. The second step
    must not take it below 0."""
    layouts = seen.layouts_after("remove")
    return seen.present and layouts is not None and min(layouts.got) < 0


@COUNTERS.add
def absent_item_removed(seen: Seen, bloom: Experiments) -> bool:
    """Removing an absent item has to raise KeyError before any counter changes. They belong to
    other items."""
    return (
        seen.operation == "remove" and not seen.present and seen.symptom in ("accepted", "layout")
    )


@COUNTERS.add
def agreeing_functions_counted_once(seen: Seen, bloom: Experiments) -> bool:
    """Two functions that give the same position move that counter by two, not by one."""
    if not (layouts := seen.layouts_after("insert", "remove")):
        return False
    positions, a = layouts.model.positions(seen.key), bloom.key_with_codes(1, 2)
    return len(set(positions)) < len(positions) and bloom.works(insert(a, a), remove(a), VIEW)


@COUNTERS.add
def counters_are_bits(seen: Seen, bloom: Experiments) -> bool:
    """A counter never gets past 1, so removing one item also removes those that share its
    counters."""
    a = bloom.key_with_codes(1)
    if seen.symptom == "layout":
        return bool(bloom.view_after(insert(a, a))[1] == 1)
    is_lost = seen.misses_key and bool(seen.removed)
    return is_lost and bloom.fails(insert(a, a), remove(a), find(a))
