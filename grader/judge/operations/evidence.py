"""Looks closer at a shrunk failure: where things first went wrong, and what the table held."""

from collections.abc import Callable
from typing import Any, get_args

from grader.judge.failure import Failure, show
from grader.judge.operations.replay import Limit
from grader.judge.operations.simplify import MOST_STEPS_REWRITTEN
from grader.judge.results import Picture
from grader.models.base import Model, named
from grader.models.objects import run_until, traits
from grader.models.scenario import Scenario, Step, word
from grader.spec.interface import Interface
from grader.spec.problem import Trait
from grader.spec.scripts import parse_steps

Run = Callable[[Scenario], Failure | None]
Observe = Callable[[Scenario], Any]
PROBE_CAPACITY = 11
MOST_ROWS, MOST_PICTURED = 12, 5000
# Facts that only some models know, so that one rule can be tried on any table.
UNKNOWN = dict.fromkeys(
    [
        *("present", "home", "room", "position", "chain", "slot", "free", "past_deleted"),
        *("no_empty", "wraps", "stride", "added", "positions", "counts"),
    ]
)


def root_cause(
    interface: Interface, scenario: Scenario, failure: Failure, run: Run
) -> tuple[Scenario, Failure]:
    """A wrong answer may come long after the step that caused it. Watch every step, to see."""
    last = scenario.steps[failure.step].operation
    watchers = ["view"] * interface.offers("view")
    if interface.offers("size") and (last == "size" or not watchers):
        watchers.append("size")
    if (
        not watchers
        or len(scenario.steps) * scenario.capacities[0] > 20_000
        or isinstance(failure.expected, Limit)
    ):
        return scenario, failure
    steps = (
        scenario.steps[:-1] if failure.is_runaway or failure.symptom == "died" else scenario.steps
    )
    watched = scenario._replace(steps=steps).watched(*watchers) if steps else None
    early = run(watched) if watched else None
    if not watched or not early or watched.steps[early.step].operation not in watchers:
        return scenario, failure
    cause = culprit(watched, early.step)
    # A watcher that is itself broken says nothing about this failure.
    if last not in watchers and (
        early.status != "failed" or watched.steps[cause].operation == "new"
    ):
        return scenario, failure
    kept = [step for step in watched.steps[: early.step] if step.operation not in watchers]
    cut = scenario.with_steps([*kept, watched.steps[early.step]])
    return cut, Failure(early.expected, early.actual, len(kept))


def culprit(scenario: Scenario, index: int) -> int:
    """The step to blame: for a view or a size, the one before it."""
    while index and scenario.steps[index].operation in ("view", "size", "count"):
        index -= 1
    return index


def facts(
    interface: Interface, scenario: Scenario, failure: Failure, run: Run, observe: Observe
) -> dict[str, Any]:
    """What a mistake's `when` can use. docs/authors.md lists these."""
    index = culprit(scenario, failure.step)
    step, seen_by = scenario.steps[index], scenario.steps[failure.step].operation
    before = run_until(interface, scenario, index).models.get(step.which)
    after = run_until(interface, scenario, index + 1).models.get(step.which)
    found = (
        UNKNOWN
        | failure.facts()
        | (before.facts(step.key) if before and step.key is not None else {})
    )
    if isinstance(failure.expected, Limit):
        found |= {"symptom": "cost", "expected": failure.expected.most}
    elif failure.symptom == "wrong" and seen_by in ("view", "size"):
        found["symptom"] = "layout" if seen_by == "view" else "size"
    got = failure.actual if found["symptom"] == "layout" else []
    wanted = after.layout() if after else []
    return found | {
        "op": step.operation,
        "seen_by": seen_by,
        "key": step.key,
        "value": step.value,
        "stored": before.entries.get(step.key) if before else None,
        "codes": scenario.codes.get(step.key, []),
        "capacity": before.capacity if before else scenario.capacities[step.which],
        "first_capacity": scenario.capacities[step.which],
        "max_load": scenario.max_load,
        "size": len(before.entries) if before else 0,
        "rebuilds": bool(before and after and after.rebuilds > before.rebuilds),
        "history": [earlier.operation for earlier in scenario.steps[1:index]],
        "removed": [s.key for s in scenario.steps[:index] if s.operation == "remove"],
        "old_values": [s.value for s in scenario.steps[:index] if s[1:3] == ("insert", step.key)],
        "traits": traits(interface, scenario) - _unavoidable(interface, scenario),
        "before": before.layout() if before else [],
        "wanted": wanted,
        "got": got,
        "places": lambda key, view=got: _places(view, key),
        "keys_in": lambda view: [key for cell in view for key in _keys(cell, interface)],
        "fails": lambda *probe: run(_probe(interface, *probe)) is not None,
        "look": lambda *probe: observe(_probe(interface, *probe)),
    }


def _unavoidable(interface: Interface, scenario: Scenario) -> set[str]:
    """Traits that shrinking had no way to remove here, and so are evidence of nothing."""
    if len(scenario.steps) > MOST_STEPS_REWRITTEN:
        return set(get_args(Trait)) - {"several"}
    counts = any(step.operation == "count" for step in scenario.steps)
    return named(
        opaque=counts,
        other_code=scenario.own_hash or interface.grows or interface.keys == "str",
        same_code=scenario.own_hash or interface.grows,
        negative_code=scenario.own_hash,
        huge_code=scenario.own_hash,
    )


def _keys(cell: Any, interface: Interface) -> list[Any]:
    pairs = cell if interface.model in ("chaining", "resizing") else [cell]
    return [pair[0] for pair in pairs if isinstance(pair, list) and pair]


def _places(view: list[Any], key: Any) -> list[int]:
    """Each slot or bucket that holds the key, once for each copy."""
    return [
        index
        for index, cell in enumerate(view)
        if isinstance(cell, list)
        for pair in [cell[:1], *(x[:1] for x in cell if isinstance(x, list))]
        if pair == [key]
    ]


def _probe(
    interface: Interface, text: str, capacity: int = PROBE_CAPACITY, shift: int = 0
) -> Scenario:
    """These steps, on keys whose hash code is their number plus `shift`."""
    steps, codes = [Step(0, "new")], {}
    numbers = {code for _, code in parse_steps(text) if code is not None}
    for number, (operation, code) in enumerate(parse_steps(text)):
        operation = "contains" if operation == "find" and not interface.find else operation
        key = f"k{code}" if interface.keys == "str" and code is not None else code
        if key is not None and code is not None:
            codes[key] = [code % capacity if interface.grows else code + shift, 1]
            if interface.is_filter:  # 102 is the item at positions 1 and 2
                codes[key] = list(divmod(code, 100)) if max(numbers) > 99 else [code]
        if interface.offers(operation):
            steps.append(Step(0, operation, key, word(number)))
    if not interface.takes_hash and len({code % capacity for code in numbers}) < len(numbers):
        raise LookupError("the course's hash cannot be steered")
    hashes = 1 + (interface.model == "double" or (interface.is_filter and max(numbers) > 99))
    codes = {key: row[:hashes] for key, row in codes.items()}
    return Scenario([capacity], codes, steps, hashes, 0.75, own_hash=not interface.takes_hash)


def picture(
    interface: Interface, scenario: Scenario, failure: Failure, observe: Observe
) -> Picture | None:
    """The student's own view before and after the step to blame, beside the right one."""
    index = culprit(scenario, failure.step)
    step, look = scenario.steps[index], Step(scenario.steps[failure.step].which, "view")
    model = run_until(interface, scenario, index + 1).models.get(look.which)
    if (
        not model
        or not interface.offers("view")
        or (failure.status != "failed" and scenario.steps[failure.step] == look)
    ):
        return None
    if model.capacity > MOST_PICTURED:
        return None
    earlier = [s for s in scenario.steps[:index] if s.operation != "count"]
    views = {}
    if step.operation != "new" or step.which != look.which:
        views["before"] = observe(scenario._replace(steps=[*earlier, look]))
    if not (failure.is_runaway or failure.symptom == "died"):
        views["after"] = observe(scenario._replace(steps=[*earlier, step, look]))
    views = {name: view for name, view in views.items() if isinstance(view, list)}
    if "after" in views and not model.accepts(views["after"]):
        views["expected" if model.exact else "one right answer"] = model.layout()
    if not views:
        return None
    heading = {"chains": "bucket", "slots": "slot"}.get(model.shape, "position")
    rows = [
        [str(at), *(_cell(view[at], model) if at < len(view) else "" for view in views.values())]
        for at in _rows_to_show(list(views.values()), model, step)
    ]
    return Picture(columns=[heading, *views], rows=rows)


def _rows_to_show(views: list[list[Any]], model: Model, step: Step) -> list[int]:
    length = max(map(len, views))
    if length <= MOST_ROWS:
        return list(range(length))
    differing = [
        at for at in range(length) if any(v[at : at + 1] != views[-1][at : at + 1] for v in views)
    ]
    home = model.home(step.key) if step.key is not None else 0
    near = [(home + i) % length for i in range(-1, 4)]
    return sorted(list(dict.fromkeys(differing[:7] + near))[:MOST_ROWS])


def _cell(content: Any, model: Model) -> str:
    def pair(item: Any) -> str:
        is_pair = isinstance(item, list) and len(item) == 2
        return f"{show(item[0])}: {show(item[1])}" if is_pair else show(item)

    if model.shape == "chains" and isinstance(content, list):
        return " -> ".join([*map(pair, content[:3]), *["..."] * (len(content) > 3)]) or "."
    if model.shape == "counters":
        return show(content + 0 if isinstance(content, bool) else content)
    return "." if content is None else "DELETED" if content == "DELETED" else pair(content)
