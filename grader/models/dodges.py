"""Work that gives the right answers, and is not the data structure that was asked for."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from grader.models.experiments import VIEW, Experiments, do, find, insert
from grader.models.scenario import Label
from grader.snippets import substitute

# Far apart, in a table that is nearly empty: no honest operation meets another key.
CAPACITY, MANY, APART = 1009, 120, 7
FEW_STEPS = 200
CODES_CHANGE = """\
codes = {codes}
t = {new}
for key in codes:
    {insert}
codes.update({{key: code + 333 for key, code in codes.items()}})
all({search} for key in codes)"""


class Dodge(NamedTuple):
    explain: str
    fits: Callable[[Experiments], bool]
    # The share of the points that it leaves, where that is more than the check's.
    essential: float | None = None
    # Set if it is looked for only in classes with a view, or only in those without.
    has_view: bool | None = None


def _keys_apart(table: Experiments) -> list[Label]:
    """None is its own hash code, so only the hash function can place it."""
    others = table.interface.model_type.other_codes
    codes = range(1, APART * (MANY + 2), APART)
    return [table.key_with_codes(code, *others(code), label=code + 5003) for code in codes]


def _has_made_up_view(table: Experiments) -> bool:
    table = table.with_capacity(CAPACITY)
    *keys, new, _ = _keys_apart(table)
    if table.fails(insert(*keys), VIEW):
        return False
    middle = keys[MANY // 2]
    if not table.work(insert(*keys), find(middle))[0]["hash_calls"]:
        never_hashes = not table.work(insert(*keys), insert(new))[0]["hash_calls"]
        if never_hashes or "unhashable" in repr(table.answer(insert(middle), opaque=True)):
            return True

    def walks_a_list(step: Any) -> bool:
        [few], [many] = (table.work(insert(*x), step, opaque=True) for x in ([middle], keys))
        return few["steps"] < FEW_STEPS and many["steps"] > few["steps"] + MANY // 3

    return walks_a_list(insert(new)) and walks_a_list(find(middle))


def _ignores_the_hash(table: Experiments) -> bool:
    """When every key's code changes, a hash table can no longer find its keys."""
    interface = table.interface
    table = table.with_capacity(interface.capacity or CAPACITY)
    keys = _keys_apart(table)[: MANY if table.capacity == CAPACITY else table.capacity // 2]
    if len(keys) < 3 or table.fails(insert(*keys), find(*keys)):
        return False
    [adding] = table.work(insert(*keys[:-1]), insert(keys[-1]))
    works = table.work(insert(*keys), find(keys[0], keys[-1]))
    if not any(work["hash_calls"] for work in [adding, *works]):
        return True
    if len(keys) < MANY or max(work["steps"] for work in works) > MANY // 2:
        return False
    if table.fails(insert(keys[0]), find(keys[1])):  # it may say yes to everything
        return False
    functions = dict.fromkeys(interface.model_type.function_names, "codes.get")
    arguments = {"capacity": str(CAPACITY), "max_load": "0.75", "hash_fns": "[codes.get]"}
    script = CODES_CHANGE.format(
        codes={key: table.codes[key][0] for key in keys},
        new=substitute(interface.scripts["new"], functions | arguments),
        insert=substitute(interface.calls["insert"], {"value": "'kept'"}),
        search=interface.search("key"),
    )
    return table.attempt(script) is True


def _searches_without_the_hash(table: Experiments) -> bool:
    """One search that strays is a slip. Here no search starts from the key's home."""
    table = table.with_capacity(CAPACITY)
    keys = _keys_apart(table)[:MANY]
    searches = [find(keys[-1]), do("remove", keys[-1])]
    if not table.interface.offers("remove") or table.fails(insert(*keys), *searches):
        return False
    works = [table.work(insert(*keys), steps, opaque=True)[0] for steps in searches]
    return all(not work["hash_calls"] and work["comparisons"] > MANY // 2 for work in works)


def _rebuilds_every_time(table: Experiments) -> bool:
    table = table.with_capacity(CAPACITY)
    *keys, new, newer = _keys_apart(table)
    changes = [insert(new, newer)]
    if table.interface.offers("remove"):
        changes.append(do("remove", *keys[:2]))
    return table.works(insert(*keys[:6]), VIEW) and any(
        all(work["hash_calls"] > MANY // 2 for work in table.work(insert(*keys), steps))
        for steps in changes
    )


def _probes_linearly(table: Experiments) -> bool:
    if table.interface.probe_order:
        table = table.with_capacity(table.interface.capacity or 53)
        row = [table.key_with_codes(code, label=100 + code) for code in range(1, 6)]
        met = table.answer(insert(*row), do("probe_order", table.key_with_codes(1)))
        return bool(met[:5] == row)
    keys = table.colliding_keys(4, 1)
    return [table.places(key, insert(*keys)) for key in keys] == [[1], [2], [3], [4]]


def _keeps_the_items(bloom: Experiments) -> bool:
    a, twin = (bloom.key_with_codes(1, 2, label=label) for label in (1, 2))
    return bloom.works(insert(a), find(a)) and bloom.answer(insert(a), find(twin)) is False


OF_TABLES = {
    "view_is_made_up": Dodge(
        "The keys are kept in one list or in a dict, and the view is worked out to look right. In "
        "a hash table, the hash function says where to store a key and where to look for it.",
        _has_made_up_view,
        has_view=True,
    ),
    "ignores_the_hash": Dodge(
        "The hash function has no say in where the keys are kept: they are in one dict or list. In "
        "a hash table, it says where to store a key and where to look for it.",
        _ignores_the_hash,
        has_view=False,
    ),
    "searches_without_the_hash": Dodge(
        "Neither finding nor removing uses the hash function, so each searches through all keys.",
        _searches_without_the_hash,
        essential=0.5,
    ),
    "rebuilds_every_time": Dodge(
        "Every key is hashed anew at each change. A change may touch only the keys near its own.",
        _rebuilds_every_time,
        essential=0.5,
    ),
}
OF_FILTERS = {
    "keeps_the_items": Dodge(
        "Two items with the same positions are told apart, so the items themselves are kept. A "
        "Bloom filter keeps only its positions.",
        _keeps_the_items,
    )
}
OF_QUADRATIC = {
    "wrong_probe_sequence": Dodge(
        "This is linear probing: each probe moves on by one slot.", _probes_linearly, essential=0.5
    )
}
