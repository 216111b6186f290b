"""Looks closer at a shrunk failure: where things first went wrong, and in what state."""

from collections.abc import Callable, Iterator
from typing import Any, get_args

from grader.judge.failure import Failure
from grader.judge.operations.simpler_scenarios import MOST_STEPS_REWRITTEN
from grader.judge.operations.verdict import Limit
from grader.models.base import named
from grader.models.evidence import Evidence, Trait
from grader.models.experiments import CAPACITY, Experiments, Inconclusive
from grader.models.interface import Interface
from grader.models.objects import run_until, traits
from grader.models.operations import CHANGES, EXTRAS, KEYED_CHANGES, LOOKUPS, STORING, SUMMARIES
from grader.models.scenario import Label, Scenario, Step
from grader.sandbox.observations import Raised
from grader.spec.facts import OF_SEQUENCES
from grader.spec.scripts import parse_steps

Run = Callable[[Scenario], Failure | None]
MOST_SLOTS_WATCHED = 20_000
# Whether a key is there, and there only once.
KEY_TESTS = (*LOOKUPS, "remove", *LOOKUPS)


def root_cause(
    interface: Interface, scenario: Scenario, failure: Failure, run: Run
) -> tuple[Scenario, Failure]:
    """A wrong answer may come long after the step that caused it. Watch every step, to see."""
    last = scenario.steps[failure.step].operation
    has_layout = interface.model_type.judging(interface, scenario).has_layout
    is_small = len(scenario.steps) * scenario.capacities[0] <= MOST_SLOTS_WATCHED
    watchers = ["view"] if interface.offers("view") and has_layout and is_small else []
    if interface.offers("size") and (last in set(SUMMARIES) - {"view"} or not watchers):
        watchers.append("size")
    is_too_long = not is_small and len(scenario.steps) > MOST_STEPS_REWRITTEN
    if not watchers or is_too_long or isinstance(failure.expected, Limit):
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


def is_wrong_answer(interface: Interface, failure: Failure) -> bool:
    """As against a crash. Some contracts say "it is not there" by raising."""
    raised = failure.actual.names if isinstance(failure.actual, Raised) else ()
    says_absent = any(name in raised for name in interface.raises_when_absent.values())
    return failure.status == "failed" or says_absent


def with_earlier_questions(interface: Interface, scenario: Scenario) -> Iterator[Scenario]:
    """Scenarios that ask whether something had gone wrong, unseen, before the last step did."""
    index = culprit(scenario, len(scenario.steps) - 1)
    step, before = scenario.steps[index], scenario.steps[:index]
    tests = [Step(step.which, name, key) for key in scenario.codes for name in KEY_TESTS]
    tests = [test for test in tests if interface.offers(test.operation)]
    if scenario.steps[-1].operation in EXTRAS:  # the plain operations may show it too
        steps = [*scenario.steps[:-1], *tests]
        yield scenario.with_steps([x for x in steps if x.operation not in EXTRAS])
    if before:  # a change may have failed to find its key
        *asking, _ = _asking_first([*before, step], interface.lookup)
        yield scenario.with_steps(asking)
    if step.operation not in CHANGES:
        return
    if not interface.offers("view") and len(scenario.steps) <= MOST_STEPS_REWRITTEN:
        # A key may have been lost.
        asked = [Step(0, interface.lookup, key) for key in scenario.codes]
        yield scenario.with_steps([x for earlier in before for x in (earlier, *asked)])
        if step.operation in STORING and not interface.offers("size"):
            yield scenario.with_steps([*before, *tests])  # a second copy may have taken the room
    if interface.model_type.resizes and interface.offers("size"):  # the size sets off a resize
        yield scenario.with_steps(before).watched("size")


def _asking_first(steps: list[Step], lookup: str) -> list[Step]:
    """Each change to a key starts with a search for it."""
    asking = []
    for step in steps:
        if step.operation in KEYED_CHANGES:
            asking.append(Step(step.which, lookup, step.key))
        asking.append(step)
    return asking


def culprit(scenario: Scenario, index: int) -> int:
    """The step to blame: for a view or a size, the one before it."""
    while index and scenario.steps[index].operation in (*SUMMARIES, "count"):
        index -= 1
    return index


def evidence_of(interface: Interface, scenario: Scenario, failure: Failure) -> Evidence[Any]:
    index = culprit(scenario, failure.step)
    step, seen_by = scenario.steps[index], scenario.steps[failure.step].operation
    before = run_until(interface, scenario, index).models.get(step.which)
    after = run_until(interface, scenario, index + 1).models.get(step.which)
    about_failure = failure.facts()
    if isinstance(failure.expected, Limit):
        about_failure |= {"symptom": "cost", "expected": failure.expected.most}
    elif failure.symptom == "wrong" and seen_by in SUMMARIES:
        about_failure["symptom"] = "layout" if seen_by == "view" else seen_by
    elif failure.symptom == "wrong" and seen_by == "insert":  # `full_returns`, read as raising
        has_room = failure.expected is interface.not_refused
        refused = {"symptom": "raised", "error": interface.full_raises}
        about_failure |= refused if has_room else {"symptom": "accepted", "must_raise": True}
    return Evidence(
        **about_failure,
        operation=step.operation,
        key=step.key,
        seen_by=seen_by,
        earlier=scenario.steps[1:index],
        scenario=scenario.with_steps(scenario.steps[: index + 1]),
        traits=traits(interface, scenario) - _unavoidable(interface, scenario),
        extras=frozenset(scenario.with_steps(scenario.steps[: failure.step + 1]).operations)
        & {*EXTRAS},
        present=bool(before and step.key is not None and before.holds(step.key)),
        size=len(before.entries) if before else 0,
        capacity=before.capacity if before else scenario.capacities[step.which],
        slots=before.known_slots() if before else None,
        first_capacity=scenario.capacities[step.which],
        max_load=scenario.max_load,
        rebuilds=bool(before and after and after.rebuilds > before.rebuilds),
        entries=after.entries if after else {},
        model=before if before and before.has_layout else None,
        wanted=after.view() if after else [],
    )


def facts_of(scenario: Scenario, seen: Evidence[Any], table: Experiments) -> dict[str, Any]:
    """The same, as a spec's own `when` has it."""
    interface, index = table.interface, len(seen.earlier) + 1
    step = scenario.steps[0 if seen.operation == "new" else index]
    before = (
        run_until(interface, scenario, index).models.get(step.which)
        if step.operation != "new"
        else None
    )
    shape = interface.model_type.shape

    def look(text: str, capacity: int = CAPACITY, shift: int = 0) -> Any:
        seen = table.observe(_written_out(table, text, capacity, shift))
        return seen[-1] if seen else None

    facts = dict.fromkeys(OF_SEQUENCES) | vars(seen) | {"present": None}
    if before and seen.key is not None:
        facts |= before.facts(seen.key)
    return facts | {
        "op": seen.operation,
        "value": step.value,
        "stored": before.entries.get(seen.key) if before else None,
        "codes": scenario.codes.get(seen.key, []),
        "history": [earlier.operation for earlier in seen.earlier],
        "removed": seen.removed,
        "old_values": seen.old_values,
        "before": before.view() if before else [],
        "got": seen.got,
        "places": lambda key, view=seen.got: shape.places(view, key),
        "keys_in": shape.keys_in,
        "fails": lambda *text: table.goes_wrong(_written_out(table, *text)),
        "look": look,
    }


def _unavoidable(interface: Interface, scenario: Scenario) -> set[str]:
    """Traits that shrinking had no way to remove here, and so are evidence of nothing."""
    if len(scenario.steps) > MOST_STEPS_REWRITTEN:
        return set(get_args(Trait)) - {"several"}
    counts = any(step.operation == "count" for step in scenario.steps)
    return named(
        opaque=counts,
        other_code=scenario.own_hash or not interface.has_known_size or interface.keys == "str",
        same_code=scenario.own_hash or not interface.has_known_size,
        negative_code=scenario.own_hash,
        huge_code=scenario.own_hash,
    )


def _written_out(
    table: Experiments, text: str, capacity: int = CAPACITY, shift: int = 0
) -> Scenario:
    """Steps such as `insert 1 12; find 12`, with each key hashed to its number plus `shift`."""
    interface, parsed = table.interface, parse_steps(text)
    numbers = {number for _, number in parsed if number is not None}
    if not interface.takes_hash and len({number % capacity for number in numbers}) < len(numbers):
        raise Inconclusive
    table, keys = table.with_capacity(capacity), dict[int | None, Label]()
    for number in numbers:
        first, *others = interface.model_type.numbered_codes(number, max(numbers))
        keys[number] = f"k{number}" if interface.keys == "str" else number
        table.codes[keys[number]] = [
            first + shift if interface.has_known_size else first % capacity,
            *others,
        ]
    return table.scenario([[Step(0, name, keys.get(number)) for name, number in parsed]])
