"""Scenarios that go straight to the hard places, the same for every seed."""

import itertools
from collections.abc import Callable, Iterator

from grader.cases.plan import Plan
from grader.models.objects import run_until
from grader.models.probing import Probing
from grader.models.scenario import Label, Step

NewPlan = Callable[..., Plan]
FALSY_VALUES = [0, "", False, [], "DELETED"]
# Negative, past 32 and 64 bits, and too long for a float.
WILD_LAPS = [-1, -4, 2**31 + 1, 2**64 + 3, -(2**70) - 1, 10**30 + 7, 10**310 + 1]
# Past Python's recursion limit, and past the round numbers that cap a loop.
LONG = 1040
# A table that grows by itself is left alone at this size, so its hangs show in one check.
ROOMY = 53


def roomy(new: NewPlan, **settings: object) -> Plan:
    return new(ROOMY if new(1).interface.grows else 11, **settings)


def odd_keys(plan: Plan) -> list[Label]:
    by_type: dict[str, list[Label]] = {"int": [0, -1], "str": ["", "DELETED"]}
    return by_type.get(plan.interface.keys, [0, "DELETED", "", -1])


def odd_values(plan: Plan) -> list[object]:
    return FALSY_VALUES + [None] * plan.interface.none_values


def life_cycle(plan: Plan, keys: list[Label], **value: object) -> Plan:
    """Insert, update, remove and put back each key, asking after each round."""
    for operation, chosen in [
        ("insert", keys[:-1]),
        ("insert", keys[:-1]),
        ("remove", keys[:1]),
        ("insert", keys[1:]),
        ("remove", keys[::-1]),
        ("insert", keys[:1]),
    ]:
        plan.do(operation, *chosen, **value)  # type: ignore[arg-type]
        plan.ask(*keys)
    return plan


def apart(new: NewPlan) -> Iterator[Plan]:
    plan = roomy(new)
    first, second, third = plan.key(1, 2, 3), plan.key(4, 5, 6), plan.key(7, 8, 9)
    plan.ask(first)
    plan.do("insert", first, second)
    plan.ask(first, second, third)
    plan.do("remove", first)
    plan.ask(second)
    plan.do("remove", second)
    # Where remove returns nothing, only this shows that it did anything.
    plan.ask(third if plan.interface.returns_removed else second)
    yield plan


def histories(changes: list[str], length: int) -> list[list[tuple[str, int]]]:
    """Every sequence of changes to three keys, up to renaming, that removes only what is there."""
    found: list[list[tuple[str, int]]] = [[]]
    for _ in range(length):
        found = [
            [*history, (change, key)]
            for history in found
            for change in changes
            for key in range(min(3, len({key for _, key in history}) + 1))
            if change == "insert" or {k: c for c, k in history}.get(key) == "insert"
        ]
    return found


def collisions(new: NewPlan) -> Iterator[Plan]:
    changes: list[str] = [name for name in ("insert", "remove") if name in new(1).operations]
    for history in histories(changes, 3 if new(1).interface.is_filter else 4):
        plan = roomy(new)
        keys = [plan.key(1, 2 + i, 3) for i in range(3)]
        for change, key in history:
            plan.do(change, keys[key])
        plan.ask(*keys)
        yield plan
    for homes in [(1, 1, 1, 1), (-1, -1, -1, -1), (-2, -1, -2, 0), (0, 0, 1, 0), (2, 3, 1, 1)]:
        plan = roomy(new)
        yield life_cycle(plan, [plan.key(home) for home in homes])


def full(new: NewPlan) -> Iterator[Plan]:
    for capacity, stride in [*itertools.product([1, 2, 3, 4, 5, 8], [0, 1]), (263, 1)]:
        plan = new(capacity)
        size = plan.capacity
        keys = [plan.key(1 + i * stride, 1) for i in range(size)]
        extra, last = plan.key(1, 1), plan.key(0, 1)
        for key in keys:
            plan.fill([key])
            if size < 10:
                plan.ask(extra)
        plan.do("insert", extra, keys[-1], keys[0])
        plan.do("remove", last)
        plan.ask(extra, *keys[-8:])
        plan.do("view")
        plan.do("remove", keys[0], keys[-1])
        plan.do("insert", *keys[-2:-1], last, extra)
        plan.ask(extra, last, keys[0])
        if size < 10:
            plan.do("remove", *keys, extra, last)
            plan.ask(extra)
            plan.do("insert", extra)
            plan.ask(extra)
        yield plan


def keys(new: NewPlan) -> Iterator[Plan]:
    for opaque in (False, True):
        for odd in odd_keys(new(1))[: 2 if opaque else 4]:
            for position in (0, 1):
                plan = roomy(new, opaque=opaque)
                chosen = [plan.key(1), plan.key(1)]
                chosen.insert(position, plan.key(1, label=odd, laps=1))
                yield life_cycle(plan, chosen)
    plan = roomy(new, opaque=True, reused=True)
    chosen = [plan.key(1), plan.key(1)]
    for operation in ("insert", "insert", "remove", "insert"):
        plan.do(operation, *chosen)
        plan.ask(chosen[0])
    yield plan
    plan = roomy(new)
    if plan.interface.keys == "any":
        yield life_cycle(plan, [plan.key(1, label=label) for label in (1, "1", "a", "A", "a ")])


def values(new: NewPlan) -> Iterator[Plan]:
    for value in odd_values(new(1)):
        plan = roomy(new)
        chosen = [plan.key(1) for _ in range(3)]
        plan.do("insert", chosen[0])
        yield life_cycle(plan, chosen, value=value)
    # Equal values with another between them, so that a value cannot stand in for its key.
    for end in (0, 2):
        plan = roomy(new)
        chosen = [plan.key(1) for _ in range(3)]
        for key, value in zip(chosen, "aba", strict=True):
            plan.do("insert", key, value=value)
        plan.do("remove" if "remove" in plan.operations else "insert", chosen[end])
        plan.ask(*chosen)
        yield plan


def hashes(new: NewPlan) -> Iterator[Plan]:
    for laps in WILD_LAPS:
        plan = roomy(new)
        wild = 2 + plan.capacity * laps
        yield life_cycle(
            plan, [plan.key(1, 2), plan.key(1, wild, wild + 1, laps=laps), plan.key(1, 0)]
        )
    if new(1).interface.model == "double":
        for stride in (0, 11, -22):
            plan = roomy(new)
            yield life_cycle(plan, [plan.key(1, stride) for _ in range(3)])


def second_object(plan: Plan, capacity: int) -> None:
    plan.scenario.capacities.append(capacity)
    plan.scenario.steps.append(Step(1, "new"))


def two_objects(new: NewPlan) -> Iterator[Plan]:
    for larger in (0, 2):
        plan = roomy(new)
        chosen = [plan.key(1), plan.key(1), plan.key(5)]
        plan.do("insert", *chosen[:2])
        second_object(plan, new(plan.capacity + larger).capacity)
        for operation, key, which in [("insert", 2, 1), ("insert", 0, 1), ("remove", 0, 0)]:
            plan.ask(*chosen, which=1 - which)
            plan.do(operation, chosen[key], which=which)
            plan.ask(*chosen, which=which)
            plan.do("view", which=1 - which)
        plan.ask(*chosen, which=1)
        yield plan


def long_cluster(new: NewPlan) -> Iterator[Plan]:
    plan = new(2203, max_load=0.75)
    far, absent = plan.key(3, 1, laps=2 * LONG), plan.key(3, 1, laps=3 * LONG)
    model = run_until(plan.interface, plan.scenario, 1).models[0]
    # Where keys can sit in their own homes, the cluster takes linear time to build.
    homes = model.path(far) if isinstance(model, Probing) else itertools.repeat(3)
    cluster = [plan.key(home, 1) for home in itertools.islice(homes, LONG)]
    plan.fill([*cluster, far])
    plan.do("insert", far, cluster[0])
    plan.ask(far, absent, cluster[0])
    plan.do("remove", cluster[0], cluster[LONG // 2], absent)
    plan.ask(far, cluster[1])
    plan.do("remove", far)
    plan.ask(far)
    yield plan
    if not isinstance(model, Probing):
        return
    # One home for more keys than a byte can count.
    plan = new(601, max_load=0.75)
    pile = [plan.key(5, 1) for _ in range(257)]
    plan.fill(pile[:255])
    for key in pile[255:]:
        plan.fill([key])
        plan.ask(key, pile[1])
    yield plan


def large(new: NewPlan) -> Iterator[Plan]:
    interface = new(1).interface
    resizes = interface.grows or interface.model in ("growing", "resizing")
    plan = new(ROOMY if resizes else 1031)
    chosen = [
        plan.key(code, 3 * code + 1, 7 * code + 2, laps=code // plan.capacity + 1)
        for code in [*range(5, 7400, 37), *range(9000, 14300, 53)]
    ]
    plan.fill(chosen[:20])
    plan.do("remove", *chosen[:10])
    plan.fill(chosen[20:])
    plan.do("insert", *chosen[-20:], value="new")
    plan.ask(*chosen)
    plan.do("view")
    plan.do("remove", *chosen[: None if resizes else 60])
    plan.ask(*chosen[:80])
    plan.do("view")
    yield plan
    if "remove" in plan.operations and not (resizes or interface.is_filter):
        yield _mostly_removed(new(7 if interface.model == "chaining" else 1031))
    plan = new(70001)
    yield life_cycle(plan, [plan.key(home, 66000, 69000) for home in (-1, -1, 65540, 4)])


def _mostly_removed(plan: Plan) -> Plan:
    """Enough removals to set off any clean-up, from the middle of chains outwards."""
    chosen = [plan.key(i, 1) for i in range(600)]
    plan.fill(chosen)
    plan.do("remove", *chosen[40:300])
    plan.do("view")
    plan.do("remove", *chosen[300:580])
    plan.fill([chosen[100], plan.key(700, 1)])
    plan.ask(chosen[0], chosen[-1])
    plan.do("view")
    return plan


def churn(new: NewPlan) -> Iterator[Plan]:
    for capacity, kept in [(3, 1), (7, 0), (11, 2), (ROOMY, 0)]:
        plan = new(capacity)
        chosen = [plan.key(i * i // 3 if kept else i) for i in range(capacity + 12)]
        for i, key in enumerate(chosen):
            plan.do("insert", key)
            if i >= kept:
                plan.do("remove", chosen[i - kept])
                plan.ask(chosen[i - kept])
        yield plan


def sparse(new: NewPlan) -> Iterator[Plan]:
    plan = new(4001, opaque=True)
    alone = [plan.key(home, 1) for home in range(100, 700, 10)]
    cluster = [plan.key(2000, 1) for _ in range(24)]
    absent = [plan.key(55, 1), plan.key(3000, 1), plan.key(2000, 1)]
    plan.fill(alone + cluster)
    if plan.interface.grows:  # any change might resize it, which is allowed to cost
        plan.operations -= {"insert", "remove"}
    plan.do("remove", alone[1])
    plan.scenario.steps.append(Step(0, "count"))
    for operation in ("find", "contains", "insert", "remove"):
        plan.do(operation, alone[-1], alone[0], cluster[0], cluster[-1], *absent)
    plan.do("remove", *absent)
    yield plan


def saturation(new: NewPlan) -> Iterator[Plan]:
    for times, others in [
        (14, (2, 3)),
        (15, (2, 3)),
        (17, (2, 3)),
        (7, (1, 3)),
        (8, (1, 3)),
        (256, (2, 3)),
    ]:
        plan = new(7)
        key = plan.key(1, *others)
        plan.do("insert", *[key] * times)
        plan.ask(key)
        plan.do("remove", *[key] * min(times + 1, 20))
        plan.ask(key)
        yield plan
    plan = new(7)
    added, lookalike = plan.key(1, 2, 3), plan.key(1, 1, 2)
    plan.do("insert", added)
    plan.do("remove", lookalike)
    plan.ask(added, lookalike)
    yield plan


def invalid(new: NewPlan) -> Iterator[Plan]:
    interface = new(1).interface
    capacities = [0, -1, -7, new(1).capacity, new(2).capacity, new(3).capacity]
    if interface.model == "double":
        capacities += [1, 4, 6, 9, 25, 49, 91, 121, 561, 961, 97, 1009, 101 * 103]
    for capacity in capacities:
        plan = new(1)
        plan.scenario.capacities[0] = capacity
        yield plan
    if "max_load" in interface.new:
        yield from (new(7, max_load=load) for load in (0, 1, 0.0, 1.0, -0.5, 1.5, 0.01, 0.99))
    if interface.is_filter:
        yield from (new(7, hashes=count) for count in (0, 1))


AIMS = {
    aim.__name__: aim
    for aim in [
        *(apart, collisions, full, keys, values, hashes, two_objects),
        *(long_cluster, large, churn, sparse, saturation, invalid),
    ]
}
