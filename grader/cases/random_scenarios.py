"""Makes a run of the state machine a scenario on a few crowded keys, bent towards an aim."""

from typing import NamedTuple

from hypothesis import strategies as st

from grader.cases.machine import POOL, Call, Run, Subject
from grader.models import hard_cases
from grader.models.builder import NEXT_VALUE, Builder, NewBuilder
from grader.models.interface import Interface
from grader.models.objects import Objects
from grader.models.operations import CHANGES, KEYED_CHANGES, LOOKUPS, OPERATIONS, STORING
from grader.models.scenario import Label

AIMS = (
    "collisions",
    "full",
    "keys",
    "values",
    "hashes",
    "two_objects",
    "churn",
    "large",
    "sparse",
    "invalid",
    "rebuilds",
)
# These may use up every slot. The others leave that to them, so that one fault fails one check.
TIGHT = ("full", "churn")
STEPS = 20
# Its last slots are beyond what two bytes can number.
LARGE = 66_000
# Ties with these are exact, or out of reach of a small table.
LOADS = [0.5, 0.75, 0.25, 0.3137, 0.9137]


class Setup(NamedTuple):
    capacity: int
    first_home: int
    max_load: float
    # Chooses whatever an aim or a model adds: odd keys, a second capacity, how many hashes.
    variant: int
    # One for each key of the pool, from which its hash codes follow.
    offsets: list[int]
    # So many keys go in first. Inserts and removals alone would keep the object nearly empty.
    filled: int


SETUPS = st.builds(
    Setup,
    capacity=st.sampled_from([7, 5, 8, 4, 6, 9, 3, 13, 16, 2, 1]),
    first_home=st.sampled_from([1, -1, -2, 0, 3]),
    max_load=st.sampled_from(LOADS),
    variant=st.integers(0, 119),
    offsets=st.lists(st.integers(0, 47), min_size=4, max_size=POOL),
    filled=st.integers(0, POOL),
)


def subject_of(interface: Interface, checked: list[str]) -> Subject:
    """A second pick chooses the value, and which of two objects is meant."""
    # A change to the whole object undoes what a run has built, so only its own checks draw it.
    wanted = [name for name in CHANGES if name in KEYED_CHANGES or name in checked]
    changes = tuple((name, 2) for name in wanted if interface.offers(name))
    lookups = tuple((name, 2) for name in LOOKUPS if interface.offers(name))
    return Subject(SETUPS, changes, lookups, STEPS, tuple(x for x in wanted if x not in STORING))


def scenario_of(run: Run, aim: str, new: NewBuilder) -> Builder:
    setup: Setup = run.setup
    if aim == "invalid":
        return hard_cases.with_any_capacity(new, (-1, 0, 1)[setup.variant % 3])
    builder = _new_builder(setup, aim, new)
    keys = _keys(setup, aim, builder)
    if aim == "two_objects":
        builder.add_second_object(new(builder.capacity + setup.variant % 3).capacity)
    if aim == "sparse":
        hard_cases.count_among_others(builder, keys)
    filled = len(keys) - 1 if aim == "full" else setup.filled
    filling = [Call(STORING[0], (pick, 0)) for pick in range(filled)]
    _follow(filling + run.calls, keys, aim, builder)
    for which in range(len(builder.scenario.capacities)):
        builder.ask(*keys, which=which)
    return builder


def _new_builder(setup: Setup, aim: str, new: NewBuilder) -> Builder:
    interface = new(1).interface
    if aim == "sparse":
        return new(hard_cases.SPARSE, opaque=True)
    if aim == "large":
        return new(LARGE + setup.variant)
    if aim == "rebuilds":
        return hard_cases.roomy(new)
    model, counts = interface.model_type, interface.model_type.hash_counts
    capacity = setup.capacity
    if aim not in TIGHT and interface.grows:
        capacity = hard_cases.ROOMY
    elif aim not in TIGHT and not model.resizes:  # with too few slots, most inserts are left out
        capacity = max(capacity, len(setup.offsets))
    return new(
        capacity,
        max_load=setup.max_load,
        opaque=model.stores_values and aim == "keys" and setup.variant % 3 > 0,
        hashes=min(counts) if aim == "two_objects" else counts[setup.variant % len(counts)],
    )


def _keys(setup: Setup, aim: str, builder: Builder) -> list[Label]:
    offsets = (setup.offsets * 5)[: builder.capacity + 2] if aim in TIGHT else setup.offsets
    odd = hard_cases.odd_keys(builder)[setup.variant % 2 :] if aim == "keys" else []
    first_home = setup.first_home - POOL if aim == "large" else setup.first_home
    keys = []
    for number, offset in enumerate(offsets):
        laps = 1 if aim == "keys" else 0
        if aim == "rebuilds":
            laps = offset % 4
        others = [offset // 3 * i + number for i in range(1, 8)]
        if aim == "hashes":
            laps = hard_cases.WILD_LAPS[(offset + number) % len(hard_cases.WILD_LAPS)]
            others = [code + builder.capacity * laps for code in others]
        label = odd[number] if number < len(odd) else None
        keys.append(builder.key(first_home + offset % 3, *others, label=label, laps=laps))
    return keys


def _follow(calls: list[Call], keys: list[Label], aim: str, builder: Builder) -> None:
    objects, steps = Objects(builder.interface, builder.scenario), builder.scenario.steps
    odd_values, done = hard_cases.odd_values(builder), 0
    for name, (key_pick, other_pick) in calls:
        for step in steps[done:]:
            if step.operation != "resize":  # it keeps the keys, and only they matter here
                objects.apply(step)
        done = len(steps)
        which = other_pick % len(builder.scenario.capacities)
        model = objects.models[which]
        # Half of the calls that store nothing go to a key that is there.
        present = [key for key in keys if key in model.entries]
        pool = present if present and name not in STORING and other_pick < POOL // 2 else keys
        key = pool[(key_pick + (done if len(pool) > POOL else 0)) % len(pool)]
        crowds = name in STORING and key not in model.entries and not model.stays_roomy(key)
        if name not in builder.operations or (crowds and aim not in TIGHT):
            builder.ask(key, which=which)
        elif "key" not in OPERATIONS[name].takes:
            builder.do(name, value=hard_cases.NEW_CAPACITIES[key_pick], which=which)
            builder.ask(*keys, which=which)
        elif OPERATIONS[name].changes:
            is_odd = aim == "values" and other_pick < len(odd_values)
            builder.do(
                name, key, value=odd_values[other_pick] if is_odd else NEXT_VALUE, which=which
            )
        else:
            builder.ask(key, which=which)
