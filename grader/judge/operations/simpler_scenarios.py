"""Simpler scenarios to try. None is more special than the one it came from."""

from collections.abc import Iterator
from itertools import count, product

from grader.judge.replaying import without_chunks
from grader.models.interface import Interface
from grader.models.objects import traits
from grader.models.operations import STORING
from grader.models.scenario import Label, Scenario, word

# Longer scenarios only lose steps: relabelling them would spoil the printed loops.
MOST_STEPS_REWRITTEN = 60


def simpler(interface: Interface, scenario: Scenario) -> Iterator[Scenario]:
    if len(scenario.steps) > MOST_STEPS_REWRITTEN:
        yield from _shorter(scenario)
        return
    # Only equal codes collide in a table of any size, so there they are nothing special.
    usual = set() if interface.has_known_size else {"same_code", "other_code"}
    own_traits = traits(interface, scenario) - usual
    own_size = _size(scenario, own_traits)
    for candidate in _candidates(interface, scenario):
        if not candidate.steps or candidate == scenario:
            continue
        found = traits(interface, candidate) - usual
        is_no_more_special = found <= own_traits or "several" in own_traits - found
        if is_no_more_special and _size(candidate, found) < own_size:
            yield candidate


def _size(scenario: Scenario, found: frozenset[str]) -> tuple[object, ...]:
    values = [repr(step.value) for step in scenario.steps]
    return (
        *(len(scenario.steps), len(found), scenario.reused, len(scenario.codes), scenario.hashes),
        sum(map(abs, scenario.capacities)),
        sum(abs(code) for row in scenario.codes.values() for code in row),
        (len(repr(list(scenario.codes))), repr(list(scenario.codes))),
        (len("".join(values)), values),
    )


def _shorter(scenario: Scenario) -> Iterator[Scenario]:
    first, *middle = scenario.steps[:-1] or scenario.steps
    for kept in without_chunks(middle):
        yield scenario.with_steps([first, *kept, scenario.steps[-1]])


def _candidates(interface: Interface, scenario: Scenario) -> Iterator[Scenario]:
    # This goes first: a trait that is left when the effort runs out is taken for the cause.
    yield scenario._replace(opaque=False, reused=False)
    yield from _shorter(scenario)
    yield scenario._replace(reused=False)
    for key in scenario.codes:
        yield scenario.with_steps([step for step in scenario.steps if step.key != key])
    if any(step.which for step in scenario.steps):
        yield from _with_one_object(scenario)
    if not scenario.codes:
        return
    model = interface.model_type
    if model.stores_values:
        yield from _with_plain_values(scenario)
    # Wasted work is plainest in the large, sparse table that was planned for it.
    if any(step.operation == "count" for step in scenario.steps):
        return
    if not scenario.own_hash:
        yield from _with_plain_keys(interface, scenario)
    elif not interface.knows_homes:  # so the model does not mind which keys they are
        for key, number in product(scenario.codes, range(1, 4)):
            label = word(number - 1) if interface.keys == "str" else number
            yield from _relabelled(scenario, {key: (label, scenario.codes[key])})
    if scenario.hashes - 1 in model.hash_counts:
        for dropped in range(scenario.hashes):
            codes = {key: row[:dropped] + row[dropped + 1 :] for key, row in scenario.codes.items()}
            yield scenario._replace(codes=codes, hashes=scenario.hashes - 1)
    yield from _in_other_tables(interface, scenario)


def _with_one_object(scenario: Scenario) -> Iterator[Scenario]:
    alone = [step._replace(which=0) for step in scenario.steps if step.operation != "new"]
    yield scenario.with_steps([scenario.steps[0], *alone])._replace(
        capacities=scenario.capacities[:1]
    )
    second = [step._replace(which=0) for step in scenario.steps if step.which]
    shift = 0 if scenario.own_hash else 1
    codes = {key: [code + shift for code in row] for key, row in scenario.codes.items()}
    if second[0].operation == "new":
        yield scenario._replace(capacities=scenario.capacities[1:], codes=codes).with_steps(second)


def _with_plain_values(scenario: Scenario) -> Iterator[Scenario]:
    storing = [i for i, step in enumerate(scenario.steps) if step.operation in STORING]
    for chosen in [storing, *([i] for i in storing)]:
        steps = [
            step._replace(value=word(storing.index(i))) if i in chosen else step
            for i, step in enumerate(scenario.steps)
        ]
        yield scenario._replace(steps=steps)


def _relabelled(
    scenario: Scenario, keys: dict[Label, tuple[Label, list[int]]]
) -> Iterator[Scenario]:
    new = {key: keys.get(key, (key, row)) for key, row in scenario.codes.items()}
    if len(codes := dict(new.values())) == len(new):
        steps = [s if s.key is None else s._replace(key=new[s.key][0]) for s in scenario.steps]
        yield scenario._replace(codes=codes, steps=steps)


def _plain_keys(
    interface: Interface, scenario: Scenario, homes: dict[Label, list[int]], capacity: int
) -> dict[Label, tuple[Label, list[int]]]:
    """For each key the smallest positive integer with that home, as both key and code."""
    keys: dict[Label, tuple[Label, list[int]]] = {}
    used, is_its_own_code = {0}, interface.model_type.stores_values
    for number, (key, (home, *others)) in enumerate(homes.items()):
        code = next(code for code in count(home, capacity) if code not in used)
        used.add(code)
        label = code if is_its_own_code and interface.keys != "str" else word(number)
        keys[key] = label, [code if is_its_own_code and interface.has_known_size else home, *others]
    return keys


def _with_plain_keys(interface: Interface, scenario: Scenario) -> Iterator[Scenario]:
    capacity = scenario.capacities[0]
    homes = {key: [code % capacity for code in row] for key, row in scenario.codes.items()}
    plain = _plain_keys(interface, scenario, homes, capacity)
    yield from _relabelled(scenario, plain)
    plain_code = {row[0]: plain[key][1] for key, row in reversed(scenario.codes.items())}
    yield from _relabelled(
        scenario, {key: (plain[key][0], plain_code[row[0]]) for key, row in scenario.codes.items()}
    )
    yield from _relabelled(
        scenario, {key: (plain[key][0], row) for key, row in scenario.codes.items()}
    )
    for key, row in scenario.codes.items():
        label, codes = plain[key]
        yield from _relabelled(scenario, {key: (label, codes)})
        yield from _relabelled(scenario, {key: (label, row)})
        if isinstance(key, str):
            yield from _relabelled(scenario, {key: (word(list(scenario.codes).index(key)), row)})
        for other in [codes, homes[key], [home - capacity for home in homes[key]]]:
            yield from _relabelled(scenario, {key: (key, other)})
        for column, code in enumerate(row):
            for smaller in (1, 2, code % capacity):
                if column or not interface.model_type.stores_values:
                    changed = [*row[:column], smaller, *row[column + 1 :]]
                    yield from _relabelled(scenario, {key: (key, changed)})
        # Away from the others, in case the collision plays no part.
        for home in range(1, min(capacity, 6)):
            moved = _plain_keys(
                interface, scenario, homes | {key: [home, *homes[key][1:]]}, capacity
            )
            yield from _relabelled(scenario, moved)


def _in_other_tables(interface: Interface, scenario: Scenario) -> Iterator[Scenario]:
    """Smaller tables, and one roomier, with the keys as far apart as they were."""
    if not interface.takes_capacity:
        return
    old = scenario.capacities[0]
    sizes = [
        *range(1, min(old, 14)),
        old // 2,
        old // 2 + 1,
        old - 1,
        old,
        *range(2 * old + 3, 2 * old + 8),
    ]
    anchors = list(dict.fromkeys(row[0] % old for row in scenario.codes.values()))[:3]
    for capacity in dict.fromkeys(sizes):
        capacities = [capacity + other - old for other in scenario.capacities]
        too_large = capacity > max(old, 40)
        if too_large or any(
            interface.model_type.capacity_from(interface, c) != c for c in capacities
        ):
            continue
        resized = scenario._replace(capacities=capacities)
        yield resized
        for anchor in [] if scenario.own_hash else anchors:
            for start in dict.fromkeys([1, anchor - old, 0]):
                yield from _shifted(interface, resized, old, anchor, start)


def _shifted(
    interface: Interface, scenario: Scenario, old: int, anchor: int, start: int
) -> Iterator[Scenario]:
    capacity = scenario.capacities[0]
    homes = {
        key: [
            ((code - anchor) % old + start) % capacity
            if column < interface.model_type.position_codes
            else code % old
            for column, code in enumerate(row)
        ]
        for key, row in scenario.codes.items()
    }
    yield from _relabelled(scenario, _plain_keys(interface, scenario, homes, capacity))
    lapped = {
        key: (
            key,
            [home + capacity * (code // old) for home, code in zip(homes[key], row, strict=True)],
        )
        for key, row in scenario.codes.items()
    }
    yield from _relabelled(scenario, lapped)
