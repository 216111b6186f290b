"""For a mistake that would spoil nearly every scenario: the scenario, changed to avoid it."""

from collections.abc import Callable

from grader.models.scenario import Scenario


def _with_small_codes(scenario: Scenario) -> Scenario:
    # The second object's functions give one more.
    below = min(scenario.capacities) - (len(scenario.capacities) - 1)
    if scenario.own_hash or below < 1:
        return scenario
    codes = {key: [code % below for code in row] for key, row in scenario.codes.items()}
    return scenario._replace(codes=codes)


def _without_updates(scenario: Scenario) -> Scenario:
    inserted, steps = set[object](), []
    for step in scenario.steps:
        place = step.which, step.key
        if step.operation != "insert" or place not in inserted:
            steps.append(step)
        if step.operation == "insert":
            inserted.add(place)
        elif step.operation == "remove":
            inserted.discard(place)
    return scenario.with_steps(steps)


WAYS_AROUND: dict[str, Callable[[Scenario], Scenario]] = {
    "hash_not_reduced": _with_small_codes,
    "update_ignored": _without_updates,
}
