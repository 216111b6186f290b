"""Random walks over a few crowded keys, drawn by Hypothesis and bent towards an aim."""

from typing import NamedTuple

from hypothesis import strategies as st

from grader.cases import directed
from grader.cases.plan import NEXT_VALUE, Plan
from grader.models.objects import Objects
from grader.models.scenario import Label

AIMS = ("collisions", "full", "keys", "values", "hashes", "two_objects", "churn")
# (operation, whether on a key that is present), repeated to set how often each is drawn.
MOVES = [
    *[("insert", False)] * 4,
    *[("remove", True)] * 3,
    *[("insert", True), ("ask", True), ("ask", False), ("remove", False)],
]
# Ties with these are exact, or out of reach of a small table.
LOADS = [0.5, 0.75, 0.25, 0.3137, 0.9137]


class Walk(NamedTuple):
    capacity: int
    start: int
    variant: int
    offsets: list[int]
    moves: list[tuple[str, bool, int]]


WALKS = st.builds(
    Walk,
    capacity=st.sampled_from([7, 5, 8, 4, 6, 9, 3, 13, 16, 2, 1]),
    start=st.sampled_from([-1, 1, -2, 0, 3]),
    variant=st.integers(0, 59),
    offsets=st.lists(st.integers(0, 47), min_size=4, max_size=8),
    moves=st.lists(
        st.sampled_from([(*move, pick) for pick in range(12) for move in MOVES]),
        min_size=14,
        max_size=30,
    ),
)


def follow(walk: Walk, aim: str, new: directed.NewPlan) -> Plan:
    interface = new(1).interface
    tight = aim in ("full", "churn")
    settings = {
        "max_load": LOADS[walk.variant % 5],
        "opaque": aim == "keys" and walk.variant % 3 > 0,
    }
    if interface.is_filter:
        settings |= {"hashes": 1 + walk.variant % 8, "opaque": False}
    grows = interface.grows and not tight
    plan = new(directed.ROOMY if grows else walk.capacity, **settings)
    keys = _keys(walk, aim, plan)
    if aim == "two_objects":
        directed.second_object(plan, new(plan.capacity + walk.variant % 3).capacity)
    objects, steps = Objects(interface, plan.scenario), plan.scenario.steps
    done = 0
    opening = [("insert", False, pick) for pick in range(len(keys) - 1)] if aim == "full" else []
    for number, (operation, on_present, pick) in enumerate(opening + walk.moves):
        for step in steps[done:]:
            objects.apply(step)
        done = len(steps)
        which = (pick // 2 + number // 3) % len(plan.scenario.capacities)
        model = objects.models[which]
        fitting = [key for key in keys if (key in model.entries) == on_present] or keys
        key = fitting[pick % len(fitting)]
        crowds = key not in model.entries and not tight and not model.stays_roomy(key)
        if operation not in plan.operations or (operation == "insert" and crowds):
            plan.ask(key, which=which)
            continue
        odd = directed.odd_values(plan)
        value = odd[(pick + number) % len(odd)] if aim == "values" and pick % 4 else NEXT_VALUE
        plan.do(operation, key, value=value, which=which)
    for which in objects.models:
        plan.ask(*keys, which=which)
    return plan


def _keys(walk: Walk, aim: str, plan: Plan) -> list[Label]:
    offsets = walk.offsets
    if aim in ("full", "churn"):
        offsets = (offsets * 5)[: plan.capacity + 2]
    odd = directed.odd_keys(plan)[walk.variant % 2 :] if aim == "keys" else []
    keys = []
    for number, offset in enumerate(offsets):
        laps = {
            "keys": 1,
            "hashes": directed.WILD_LAPS[(offset + number) % len(directed.WILD_LAPS)],
        }.get(aim, 0)
        wild = plan.capacity * laps * (aim == "hashes")
        others = [offset // 3 * i + number + wild for i in range(1, 8)]
        label = odd[number] if number < len(odd) else None
        keys.append(plan.key(walk.start + offset % 3, *others, label=label, laps=laps))
    return keys
