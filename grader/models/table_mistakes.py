"""The mistakes that any table can have."""

from typing import Any

from grader.models.evidence import Evidence, Mistakes
from grader.models.experiments import SIZE, VIEW, Experiments, do, find, insert, remove

Seen = Evidence[Any]
MISTAKES = Mistakes()
mistake, needing = MISTAKES.add, MISTAKES.needing
DEEP = 200


@needing("several")
def shared_state(seen: Seen, table: Experiments) -> bool:
    """Two tables share something. A list or counter made in the class body, in a default argument
    or at the top of the file exists only once, however many tables there are."""
    return True


@mistake
def searches_too_far(seen: Seen, table: Experiments) -> bool:
    """The answer is right, but the operation looks at places where the key cannot be. A hash table
    is fast only because it starts at the key's home and stops as soon as the key is ruled out."""
    return seen.symptom == "cost"


@mistake
def recursion_too_deep(seen: Seen, table: Experiments) -> bool:
    """Each step along the keys is another nested call, and Python allows only about 1,000 of
    those."""
    return seen.error == "RecursionError" and seen.size > DEEP


@needing("opaque", "other_code", "huge_code", "negative_code", "same_code", "marker", "falsy_key")
def bypasses_hash_fn(seen: Seen, table: Experiments) -> bool:
    """The key itself is used as a number or given to Python's hash(), dict or set. Only the
    function passed to the constructor knows how to turn these keys into numbers."""
    if "unhashable" in seen.error_text:
        return True
    own_code = table.key()
    other_code = table.key_with_codes(2, *table.codes[own_code][1:], label=3)
    return table.fails(insert(other_code), VIEW) and table.works(insert(own_code), VIEW)


@needing("opaque", "other_code")
def orders_keys(seen: Seen, table: Experiments) -> bool:
    """Keys are compared with < or sorted, but they promise only == and !=."""
    return "not supported between" in seen.error_text


@needing("falsy_key")
def falsy_key_taken_for_missing(seen: Seen, table: Experiments) -> bool:
    """A key such as 0 or "" is treated as no key at all. Asking whether something is true is not
    the same as asking whether it is there."""
    return True


@needing("falsy_value")
def falsy_value_taken_for_missing(seen: Seen, table: Experiments) -> bool:
    """Whether a key is present is decided from its value, so a value that is falsy or None makes
    the key look absent. Only the key can tell."""
    return True


@needing("marker")
def data_taken_for_marker(seen: Seen, table: Experiments) -> bool:
    """The table marks a slot with something that is also a legal key or value, and then cannot
    tell the two apart."""
    return True


@needing("opaque")
def keys_compared_by_identity(seen: Seen, table: Experiments) -> bool:
    """An equal key that is a different object is not recognised. `is` asks whether two things are
    one object, which for small numbers happens to agree with equality."""
    return (seen.present or seen.key in seen.removed) and seen.symptom != "raised"


@needing("negative_code")
def negative_hash_mishandled(seen: Seen, table: Experiments) -> bool:
    """A negative hash code is changed or refused. In Python the remainder is already never
    negative, and taking the sign off first gives a different home."""
    return True


@needing("huge_code")
def huge_hash_mishandled(seen: Seen, table: Experiments) -> bool:
    """A very large hash code loses digits, through a bit mask or a float, before it is reduced."""
    _, beyond_the_table = table.colliding_keys(2)
    return table.works(insert(beyond_the_table), find(beyond_the_table), VIEW)


@needing("same_code")
def hash_code_taken_for_key(seen: Seen, table: Experiments) -> bool:
    """Two different keys with one hash code are treated as one key. Equal codes only say that the
    keys may be equal."""
    return True


@mistake
def hash_not_reduced(seen: Seen, table: Experiments) -> bool:
    """The hash code is used as an index as it is, but it can be far outside the table."""
    if seen.error != "IndexError" or seen.key is None:
        return False
    small, large = table.colliding_keys(2)
    operation = seen.operation
    return table.fails(do(operation, large)) and table.works(insert(small), do(operation, small))


@mistake
def bad_arguments_accepted(seen: Seen, table: Experiments) -> bool:
    """The constructor goes ahead with an argument that the statement says to refuse."""
    return seen.operation == "new" and seen.symptom == "accepted"


@mistake
def good_arguments_refused(seen: Seen, table: Experiments) -> bool:
    """The constructor's test is too strict, and refuses an argument that is valid."""
    return seen.operation == "new" and seen.error == "ValueError" and not seen.must_raise


@mistake
def wrong_exception(seen: Seen, table: Experiments) -> bool:
    """The call is refused, but not with the kind of exception that callers are told to catch."""
    is_a_crash = seen.error in ("IndexError", "TypeError", "RecursionError")
    return seen.must_raise and seen.symptom == "raised" and not is_a_crash


@mistake
def missing_key_mishandled(seen: Seen, table: Experiments) -> bool:
    """The statement says what to do for a key that is not there, and this does something else."""
    is_deliberate = seen.error in ("", "KeyError", "ValueError", "Exception", "LookupError")
    return (
        seen.operation in ("find", "remove")
        and not seen.present
        and seen.symptom in ("wrong", "raised", "accepted")
        and is_deliberate
        and table.fails(do(seen.operation, table.key()))
    )


@mistake
def empty_place_not_checked(seen: Seen, table: Experiments) -> bool:
    """The code looks inside a slot or node without first asking whether there is one."""
    if seen.key is None or seen.present or "NoneType" not in seen.error_text:
        return False
    return table.fails(do(seen.operation, table.key()))


@mistake
def returns_wrong_thing(seen: Seen, table: Experiments) -> bool:
    """The key is located, but what is handed back is not its value."""
    if seen.operation not in ("find", "remove") or not seen.present or seen.symptom != "wrong":
        return False
    a = table.key()
    if table.works(insert(a), do(seen.operation, a)):
        return False
    if seen.result is not None:
        return True
    is_removed = not table.is_found(a, insert(a), remove(a))
    return seen.operation == "remove" and table.works(insert(a), find(a)) and is_removed


@mistake
def insert_never_checks_for_key(seen: Seen, table: Experiments) -> bool:
    """Inserting a key that is already there adds a second copy. An insert has to be a search
    first, and adds only when the search fails."""
    if not seen.follows_update:
        return False
    a, b = table.colliding_keys(2)
    updates = [(a, insert(a, a)), (b, insert(a, b, b)), (a, insert(a, b, a))]
    return all(table.is_stored_twice(key, steps) for key, steps in updates)


@mistake
def update_ignored(seen: Seen, table: Experiments) -> bool:
    """The key is recognised, but its new value is never stored."""
    layouts = seen.layouts_after("insert")
    is_unchanged = layouts is not None and layouts.got == layouts.before
    is_stale = seen.operation in ("find", "remove") and seen.result in seen.old_values
    if not (seen.present and (is_unchanged or is_stale)):
        return False
    a = table.key()
    if table.works(insert(a, a), find(a)):
        return False
    if table.interface.offers("size"):
        return table.works(insert(a, a), SIZE)
    return not table.is_stored_twice(a, insert(a, a))


@mistake
def update_counted_as_new(seen: Seen, table: Experiments) -> bool:
    """The size goes up on every insert, also when the key was already there."""
    if not (seen.symptom == "size" and seen.is_update and seen.result == seen.expected + 1):
        return False
    a, b = table.colliding_keys(2)
    keeps_one_copy = table.works(insert(a, b), remove(a), insert(b), find(b), remove(b), find(b))
    return keeps_one_copy


def _is_too_small(seen: Seen) -> bool:
    return seen.symptom == "size" and isinstance(seen.result, int) and seen.result < seen.expected


@mistake
def size_not_raised_on_reuse(seen: Seen, table: Experiments) -> bool:
    """A key that takes the place of a removed one is a new key too, but is not counted."""
    return _is_too_small(seen) and seen.is_new_key and bool(seen.removed)


@mistake
def size_not_raised(seen: Seen, table: Experiments) -> bool:
    """One of the ways of adding a new key does not count it."""
    return _is_too_small(seen) and seen.is_new_key and table.finds_all_after(seen.scenario)


@mistake
def size_raised_by_refused_insert(seen: Seen, table: Experiments) -> bool:
    """The key is counted before it is known that there is room for it."""
    return seen.symptom == "size" and seen.is_new_key and seen.expected == seen.size


@mistake
def removed_key_still_there(seen: Seen, table: Experiments) -> bool:
    """After $remove the key can still be seen. Either the table was not changed, or a search does
    not notice the mark that $remove left."""
    if layouts := seen.layouts_after("remove"):
        return seen.present and layouts.got == layouts.before
    is_seen = seen.symptom in ("wrong", "accepted") and seen.result in [*seen.old_values, True]
    was_removed = seen.key in seen.removed and not seen.present
    # After an update, it may be a second copy that is seen.
    return seen.operation != "insert" and is_seen and was_removed and not seen.follows_update


@mistake
def size_not_lowered(seen: Seen, table: Experiments) -> bool:
    """A removed key still counts towards the size."""
    is_removal = seen.operation == "remove" and seen.present
    is_one_over = seen.symptom == "size" and seen.result == seen.expected + 1
    return is_removal and is_one_over and not table.loses_keys(seen.size, seen.capacity)


@mistake
def size_lowered_for_absent_key(seen: Seen, table: Experiments) -> bool:
    """The size goes down even when there was nothing to remove."""
    is_lowered = _is_too_small(seen) or ">= 0" in seen.error_text
    return seen.operation == "remove" and not seen.present and is_lowered


@mistake
def size_is_capacity(seen: Seen, table: Experiments) -> bool:
    """The size reports how many places the table has, not how many keys it holds."""
    return seen.symptom == "size" and seen.operation == "new" and seen.result == seen.capacity


def is_overwriting(table: Experiments) -> bool:
    a, b = table.colliding_keys(2)
    if not table.is_found(b, insert(a, b)) or table.is_found(a, insert(a, b)):
        return False
    if table.interface.offers("view"):
        return bool(table.places(b, insert(a, b))) and not table.places(a, insert(a, b))
    return table.interface.offers("remove") and not table.is_found(a, insert(a, b), remove(b))


@mistake
def collision_overwrites(seen: Seen, table: Experiments) -> bool:
    """A new key replaces another that has the same home. Both have to be kept."""
    layouts = seen.layouts_after("insert")
    is_lost = (layouts and layouts.lost_keys()) or seen.misses_key or _is_too_small(seen)
    return bool(is_lost) and is_overwriting(table)


@mistake
def resizes_fixed_table(seen: Seen, table: Experiments) -> bool:
    """The table changed its capacity, at a moment when the statement says that it stays."""
    return seen.operation == "insert" and len(seen.got) > len(seen.wanted) and not seen.rebuilds


def _is_first_insert(seen: Seen) -> bool:
    return seen.operation == "insert" and not (seen.size or seen.removed or seen.rebuilds)


@mistake
def wrong_home(seen: Seen, table: Experiments) -> bool:
    """Even in an empty table the key does not land at its home, its hash code % capacity."""
    if not (_is_first_insert(seen) and (layouts := seen.layouts_after("insert"))):
        return False
    places = layouts.places(seen.key)
    return len(places) == 1 and places != [layouts.model.home(seen.key)]


@mistake
def view_has_wrong_form(seen: Seen, table: Experiments) -> bool:
    """The table works, but its view does not have the form that the statement describes."""
    is_at_once = seen.operation == "new" or (_is_first_insert(seen) and not seen.copies_shown())
    if seen.symptom != "layout" or not is_at_once:
        return False
    a, b = table.colliding_keys(2)
    return table.works(insert(a, b), find(a, b))
