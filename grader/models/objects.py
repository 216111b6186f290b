"""Runs a scenario on the models that its interface calls for."""

from typing import Any

from grader.models.base import IGNORED, Model, Raises, named
from grader.models.interface import Interface
from grader.models.operations import CHANGES, STORING
from grader.models.scenario import Scenario, Step

# Codes beyond this do not survive a 16-bit mask.
LARGE_CODE = 1 << 16


class Objects:
    """The models of a scenario's objects, as far as it has been run."""

    def __init__(self, interface: Interface, scenario: Scenario) -> None:
        self.interface, self.scenario = interface, scenario
        self.kind = interface.model_type.judging(interface, scenario)
        self.models: dict[int, Model] = {}

    def apply(self, step: Step) -> Any:
        if step.operation == "count":
            return IGNORED
        if step.operation != "new":
            return self.models[step.which].apply(step)
        interface, scenario = self.interface, self.scenario
        capacity, codes = scenario.capacities[step.which], scenario.codes
        takes_capacity = interface.model_type.takes_capacity(interface, capacity)
        if not (takes_capacity and scenario.hashes and 0 < scenario.max_load < 1):
            return Raises(interface.invalid_raises or "ValueError")
        if step.which and not scenario.own_hash:
            codes = {key: [code + step.which for code in row] for key, row in codes.items()}
        self.models[step.which] = self.kind(interface, capacity, codes, scenario.max_load)
        return IGNORED


def run_until(interface: Interface, scenario: Scenario, end: int) -> Objects:
    objects = Objects(interface, scenario)
    for step in scenario.steps[:end]:
        objects.apply(step)
    return objects


def settled(interface: Interface, scenario: Scenario) -> Scenario:
    """The scenario without the steps whose outcome the contract leaves open."""
    objects, steps = Objects(interface, scenario), []
    if not objects.kind.has_open_steps():
        return scenario
    for step in scenario.steps:
        if step.operation not in CHANGES or not objects.models[step.which].leaves_open(step):
            steps.append(step)
            if step.operation in ("new", *CHANGES):
                objects.apply(step)
    return scenario._replace(steps=steps)


def traits(interface: Interface, scenario: Scenario) -> frozenset[str]:
    """All that is special in a scenario. What shrinking cannot take away, the fault needs."""
    values = [step.value for step in scenario.steps if step.operation in STORING]
    has_values = interface.model_type.stores_values
    codes = [code for row in scenario.codes.values() for code in row]
    firsts = [row[0] for row in scenario.codes.values()]
    found = named(
        opaque=scenario.opaque,
        falsy_key=not all(scenario.codes),
        falsy_value=has_values and not all(values),
        marker="DELETED" in [*scenario.codes, *values] or -1 in scenario.codes,
        several=any(step.which for step in scenario.steps),
        negative_code=min(codes, default=0) < 0,
        huge_code=max(map(abs, codes), default=0) >= LARGE_CODE * max(scenario.capacities[0], 1),
        same_code=has_values and len(set(firsts)) < len(firsts),
        other_code=has_values and firsts != list(scenario.codes),
    )
    objects = Objects(interface, scenario)
    for step in scenario.steps:
        if step.key is not None:
            found |= objects.models[step.which].traits(step)
        objects.apply(step)
    return frozenset(found | named(rebuild=any(m.rebuilds for m in objects.models.values())))
