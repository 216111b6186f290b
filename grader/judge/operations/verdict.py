"""Judges the observations of a scenario, step by step, against the model."""

from collections import Counter
from typing import Any, NamedTuple

from grader.judge.failure import Failure, meets
from grader.models.base import IGNORED
from grader.models.interface import Interface
from grader.models.objects import Objects, run_until
from grader.models.operations import LOOKUPS, OPERATIONS
from grader.models.scenario import Scenario
from grader.sandbox.observations import Raised
from grader.sandbox.worker import Stop
from grader.snippets import as_function

# The contract allows four walks. For each place on them: one == and one != (counted apart),
# a hash of both keys, and far more lines than any real loop body has.
WALKS = 4
PER_PLACE = {"comparisons": 1, "hash_calls": 2, "steps": 40}
FIXED = {"steps": 200}


class Limit(NamedTuple):
    measure: str
    most: int


def for_worker(interface: Interface) -> dict[str, Any]:
    calls = {
        "new": as_function(
            interface.scripts["new"], [f"{name}=None" for name in interface.arguments]
        )
    }
    for name in filter(interface.offers, OPERATIONS):
        source, takes = interface.scripts[name], OPERATIONS[name].takes
        if OPERATIONS[name].returns == "view":  # it may be any iterable, and so may a bucket
            source = interface.model_type.shape.reading.format(source)
        elif OPERATIONS[name].returns == "listing":
            source = f"list({source})"
        if not interface.answers(name):  # what is ignored may be anything, of any size
            source += "\nNone"
        calls[name] = as_function(
            source, ["t", "key", "capacity" if "capacity" in takes else "value"]
        )
    own_hash = interface.hash if interface.hash and interface.takes_hash else "None"
    return {
        "calls": calls,
        "lookups": LOOKUPS,
        "raises": interface.raises_when_absent,
        "named_functions": len(interface.model_type.function_names),
        "key_class": interface.key_class,
        "own_hash": as_function(own_hash, []),
    }


def judge(interface: Interface, scenario: Scenario, seen: Any) -> Failure | None:
    if not isinstance(seen, list):
        raise Stop("garbled")
    objects, counting, costly = Objects(interface, scenario), False, Counter[str]()
    for index, step in enumerate(scenario.steps):
        if index >= len(seen):
            raise Stop("garbled", index)
        actual, model = seen[index], objects.models.get(step.which)
        if step.operation == "view" and model:
            if not isinstance(actual, list | Raised):
                raise Stop("garbled", index)
            if not model.accepts(actual):
                return Failure(model.view(), actual, index)
            continue
        work, reach, rebuilds = {}, 0, 0
        if counting and model and isinstance(actual, dict):
            work, actual = actual, actual.get("result")
            reach, rebuilds = model.reach(step) if step.key is not None else 0, model.rebuilds
        expected = objects.apply(step)
        if not meets(actual, IGNORED if step.operation in scenario.unjudged else expected):
            return Failure(expected, actual, index)
        if counting and model and step.key is not None and (work or not isinstance(actual, Raised)):
            if not work:
                raise Stop("garbled", index)
            if isinstance(actual, Raised):
                work["steps"] = 0  # wording the error may take what it likes
            if rebuilds == model.rebuilds and (failure := _too_costly(work, reach, index)):
                costly[step.operation] += 1
                if costly[step.operation] > model.may_rebuild(step.operation):
                    return failure
        counting = counting or step.operation == "count"
    return None


def _too_costly(work: dict[str, Any], reach: int, index: int) -> Failure | None:
    for measure, each in PER_PLACE.items():
        most = WALKS * each * reach + FIXED.get(measure, 0)
        if not isinstance(work.get(measure), int):
            raise Stop("garbled", index)
        if work[measure] > most:
            return Failure(Limit(measure, most), work[measure], index)
    return None


def stopped(interface: Interface, scenario: Scenario, stop: Stop) -> Failure:
    index = min(stop.step, len(scenario.steps) - 1)
    step = scenario.steps[index]
    expected = run_until(interface, scenario, index).apply(step)
    return Failure(IGNORED if step.operation == "view" else expected, stop, index)
