"""The mistakes in clearing, resizing, listing and measuring a whole table."""

from typing import Any

from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import SIZE, Experiments, find, insert, remove, whole

Seen = Evidence[Any]
MISTAKES = Mistakes()
about = MISTAKES.about
LISTINGS = ("items", "iterate")
# A few keys never make a table of this size grow, and these many make a small one.
ROOMY, SMALL, MANY = 211, 5, 24
# Small enough that colliding keys can be found, also under a hash that is not known.
FOR_A_FEW = 53


@about("clear")
def clear_keeps_keys(seen: Seen, table: Experiments) -> bool:
    """Keys can still be found after $clear. The slots themselves have to be emptied, every one."""
    if "clear" not in seen.extras:
        return False
    is_found = seen.symptom == "wrong" and seen.key is not None and not seen.present
    keys = table.colliding_keys(2)
    return is_found or any(table.is_found(key, insert(*keys), whole("clear")) for key in keys)


@about("clear")
def clear_keeps_size(seen: Seen, table: Experiments) -> bool:
    """The keys are gone after $clear, but they are still counted."""
    return seen.operation == "clear" and seen.symptom in ("size", "load")


@about("clear")
def clear_spoils_table(seen: Seen, table: Experiments) -> bool:
    """After $clear the table no longer works as a new one does. Make its slots just as the
    constructor makes them."""
    return "clear" in seen.extras and seen.seen_by != "clear"


def _rebuilt(seen: Seen, table: Experiments) -> tuple[Experiments, list[Any], Any] | None:
    """A table, keys to insert, and steps that then rebuild it as in this failure, if any do."""
    roomy = table.with_capacity(FOR_A_FEW)
    if "resize" in seen.extras:
        return roomy, roomy.scattered_keys(8), whole("resize", 101)
    if seen.extras or not table.interface.grows or seen.size + len(seen.removed) < 1:
        return None
    a, b, c = roomy.colliding_keys(3)
    steps = insert(a, b, c) + find(a, b, c) + SIZE
    removal = (
        remove(b) + find(b) + SIZE if seen.removed and table.interface.offers("remove") else []
    )
    if roomy.fails(steps, removal):
        return None
    small = table.with_capacity(max(SMALL, table.interface.min_capacity))
    keys = small.scattered_keys(MANY)
    return small, keys[:2], insert(*keys[2:])


def _is_too_large(seen: Seen) -> bool:
    return seen.symptom == "size" and isinstance(seen.result, int) and seen.result > seen.expected


@about("resize", "grows")
def resize_brings_back_removed_keys(seen: Seen, table: Experiments) -> bool:
    """A key that was removed is back after a resize, because its old entry was moved too."""
    is_back = seen.symptom in ("wrong", "accepted", *LISTINGS) or _is_too_large(seen)
    if not (seen.removed and is_back and (rebuilt := _rebuilt(seen, table))):
        return False
    table, (gone, *others), rebuild = rebuilt
    if table.is_found(gone, insert(gone, *others), remove(gone)):
        return False
    # Later keys may take the deleted slot before a rebuild comes, so each round removes another.
    keys = [step.key for step in rebuild if step.key is not None]
    rounds = [insert(gone, *others) + remove(gone) + rebuild + find(gone)] + [
        insert(*keys[:count]) + remove(keys[0]) + insert(*keys[count : count + 3]) + find(keys[0])
        for count in range(1, min(len(keys), 14))
    ]
    return any(isinstance(x := table.answer(steps), str) or x is True for steps in rounds)


@about("resize", "grows")
def resize_counts_keys_again(seen: Seen, table: Experiments) -> bool:
    """The keys that a resize moves are counted once more. Set the size to 0 before they are put
    back, or leave it alone."""
    if not (_is_too_large(seen) and (rebuilt := _rebuilt(seen, table))):
        return False
    table, keys, rebuild = rebuilt
    return table.fails(insert(*keys), rebuild, SIZE) and table.works(
        insert(*keys), rebuild, find(*keys)
    )


@about("resize", "grows")
def resize_loses_keys(seen: Seen, table: Experiments) -> bool:
    """A key is not found after a resize. Every key has to be moved, each to the place that its hash
    code gives for the new capacity."""
    is_too_small = seen.symptom == "size" and not _is_too_large(seen)
    if not ((seen.misses_key or is_too_small) and (rebuilt := _rebuilt(seen, table))):
        return False
    if "resize" in seen.extras:
        return seen.misses_key or any(
            table.fails(insert(*keys), whole("resize", 23), find(*keys))
            for keys in (table.colliding_keys(3), table.scattered_keys(4))
        )
    table, roomy = rebuilt[0], table.with_capacity(ROOMY)
    for choose, count in [(Experiments.scattered_keys, MANY), (Experiments.colliding_keys, 8)]:
        keys, spare = choose(table, count), choose(roomy, count)
        if table.interface.takes_capacity and roomy.fails(insert(*spare), find(*spare)):
            return False
        # A key that its own insert failed to store was not lost in a resize.
        for number, key in enumerate(keys, 1):
            is_lost = not table.is_found(key, insert(*keys))
            if is_lost and table.is_found(key, insert(*keys[:number])):
                return True
    return False


@about("resize")
def resize_ignores_capacity(seen: Seen, table: Experiments) -> bool:
    """After $resize the table does not have the slots that were asked for, or $slot_count does not
    show them."""
    if seen.operation != "resize" or seen.symptom != "slot_count":
        return False
    # If it has just those, it is the statement's rounding that is missing.
    resize, is_rounded = whole("resize", 60), table.interface.growth is not None
    return not is_rounded or table.answer(resize, whole("slot_count")) != 60


def _listed(seen: Seen) -> list[Any] | None:
    """The keys in a wrong listing, if it has the right form and no rebuild came before it."""
    if seen.symptom not in LISTINGS or seen.extras & {"clear", "resize"}:
        return None
    if seen.symptom == "iterate":
        keys = seen.result
    elif all(isinstance(pair, list) and len(pair) == 2 for pair in seen.result):
        keys = [key for key, _ in seen.result]
    else:
        return None
    return keys if all(isinstance(key, int | str) for key in keys) else None


@about(*LISTINGS)
def lists_removed_keys(seen: Seen, table: Experiments) -> bool:
    """A key that was removed is still listed. A deleted entry has to be passed over."""
    gone = {*seen.removed, seen.key} - seen.entries.keys()
    return not gone.isdisjoint(_listed(seen) or [])


@about("iterate")
def iteration_does_not_restart(seen: Seen, table: Experiments) -> bool:
    """Going through the table works only once. Each new loop has to start from the first slot."""
    a, once = table.key(), whole("iterate")
    is_second = seen.symptom == "iterate" and table.works(insert(a), once)
    return is_second and table.fails(insert(a), once, once)


@about(*LISTINGS)
def listing_misses_keys(seen: Seen, table: Experiments) -> bool:
    """Some keys are not listed. Every slot counts, the first and the last too, and so does every
    key of a chain."""
    keys = _listed(seen)
    is_short = keys is not None and set(keys) < set(seen.entries)
    return is_short and not table.loses_keys(len(seen.entries), seen.capacity)


@about(*LISTINGS)
def listing_has_wrong_form(seen: Seen, table: Experiments) -> bool:
    """Even for one key, the listing does not have the form that the statement describes."""
    if seen.symptom not in LISTINGS or not seen.result or seen.removed:
        return False
    a = table.key()
    answer = table.answer(insert(a), whole(seen.symptom))
    right = [a] if seen.symptom == "iterate" else [[a, "a"]]
    return isinstance(answer, list) and answer[:1] not in ([], right)


def _is_wrong_only_after_removal(seen: Seen, table: Experiments, summary: str) -> bool:
    if seen.symptom != summary or seen.extras != {summary}:
        return False
    a, b = table.colliding_keys(2)
    ask = whole(summary)
    return table.works(insert(a, b), ask) and table.fails(insert(a), remove(a), ask)


@about("load")
def load_counts_removed_keys(seen: Seen, table: Experiments) -> bool:
    """A removed key still counts towards the load."""
    return _is_wrong_only_after_removal(seen, table, "load")


@about("load")
def wrong_load_formula(seen: Seen, table: Experiments) -> bool:
    """The load is the number of keys divided by the number of slots, with nothing rounded."""
    if seen.symptom != "load" or seen.extras != {"load"}:
        return False
    return table.fails(whole("load"), insert(*table.colliding_keys(2)), whole("load"))


@about("empty_slots")
def freed_slot_not_counted(seen: Seen, table: Experiments) -> bool:
    """A slot whose last key was removed is not counted as empty."""
    return _is_wrong_only_after_removal(seen, table, "empty_slots")


@about("empty_slots")
def empty_slots_miscounted(seen: Seen, table: Experiments) -> bool:
    """$empty_slots does not count the slots that hold no key, even before anything is removed."""
    if seen.symptom != "empty_slots" or seen.extras != {"empty_slots"}:
        return False
    ask = whole("empty_slots")
    return table.fails(ask, insert(*table.colliding_keys(2)), ask)


def _slots_before(seen: Seen) -> int | None:
    """For an insert after which the number of slots is wrong."""
    is_growth = seen.symptom == "slot_count" and seen.operation == "insert"
    return seen.slots if is_growth and isinstance(seen.result, int) else None


@about("slot_count")
def wrong_slot_count(seen: Seen, table: Experiments) -> bool:
    """A new table does not have the slots that the statement gives it, or $slot_count does not show
    them."""
    return seen.symptom == "slot_count" and seen.operation == "new"


@about("slot_count")
def never_grows(seen: Seen, table: Experiments) -> bool:
    """However many keys go in, $slot_count stays the same."""
    if seen.symptom != "slot_count" or not table.interface.grows:
        return False
    table, ask = table.with_capacity(SMALL), whole("slot_count")
    return bool(table.answer(insert(*table.scattered_keys(100)), ask) == table.answer(ask))


@about("slot_count")
def resizes_too_early(seen: Seen, table: Experiments) -> bool:
    """The table grows when the rule does not yet say so. Mind whether the rule counts the new key,
    and whether the limit itself is too much."""
    return bool(before := _slots_before(seen)) and not seen.rebuilds and seen.result > before


@about("slot_count")
def resizes_too_late(seen: Seen, table: Experiments) -> bool:
    """By the rule the table grows at this very step, but its capacity is still the same."""
    return seen.rebuilds and seen.result == _slots_before(seen)


@about("slot_count")
def wrong_new_capacity(seen: Seen, table: Experiments) -> bool:
    """The table grows at the right moment, but not to the capacity that the statement gives."""
    return seen.rebuilds and _slots_before(seen) not in (None, seen.result)
