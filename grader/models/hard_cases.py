"""The scenarios of each aim that models share. They are the same for every seed."""

import itertools
from collections.abc import Callable, Iterator

from grader.models.builder import Builder, NewBuilder
from grader.models.operations import CHANGES, KEYED_CHANGES, LOOKUPS
from grader.models.scenario import Label

FALSY_VALUES = [0, "", False, [], "DELETED"]
# Negative, past 32 and 64 bits, and too long for a float.
WILD_LAPS = [-1, -4, 2**31 + 1, 2**64 + 3, -(2**70) - 1, 10**30 + 7, 10**310 + 1]
# Past Python's recursion limit, and past the round numbers that cap a loop.
LONG = 1040
# A table that grows by itself is left alone at this size, so its hangs show in one check.
ROOMY = 53
# So large that a look at every slot stands out.
SPARSE = 4001
# What `resize` is asked for: more and fewer than there were, prime and not.
NEW_CAPACITIES = [23, 7, 16, 101, 4, 30, 2, 11]


def roomy(new: NewBuilder, **settings: object) -> Builder:
    return new(ROOMY if new(1).interface.grows else 11, **settings)


def odd_keys(case: Builder) -> list[Label]:
    by_type: dict[str, list[Label]] = {"int": [0, -1], "str": ["", "DELETED"]}
    return by_type.get(case.interface.keys, [0, "DELETED", "", -1])


def odd_values(case: Builder) -> list[object]:
    return [*FALSY_VALUES, None] if case.interface.none_values else FALSY_VALUES


def life_cycle(case: Builder, keys: list[Label], **value: object) -> Builder:
    """Insert, update, remove and put back each key, asking after each round."""
    for operation, chosen in [
        ("insert", keys[:-1]),
        ("insert", keys[:-1]),
        ("remove", keys[:1]),
        ("insert", keys[1:]),
        ("remove", keys[::-1]),
        ("insert", keys[:1]),
    ]:
        case.do(operation, *chosen, **value)  # type: ignore[arg-type]
        case.ask(*keys)
    return case


def apart(new: NewBuilder) -> Iterator[Builder]:
    case = roomy(new)
    first, second, third = case.key(1, 2, 3), case.key(4, 5, 6), case.key(7, 8, 9)
    case.ask(first)
    case.do("insert", first, second)
    case.ask(first, second, third)
    case.do("remove", first)
    case.ask(second)
    case.do("remove", second)
    # Where remove returns nothing, only this shows that it did anything.
    case.ask(third if case.interface.answers("remove") else second)
    yield case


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


def collisions(new: NewBuilder, length: int = 4) -> Iterator[Builder]:
    changes = [name for name in KEYED_CHANGES if name in new(1).operations]
    for history in histories(changes, length):
        case = roomy(new)
        keys = [case.key(1, 2 + i, 3) for i in range(3)]
        for change, key in history:
            case.do(change, keys[key])
        case.ask(*keys)
        yield case
    for homes in [(1, 1, 1, 1), (-1, -1, -1, -1), (-2, -1, -2, 0), (0, 0, 1, 0), (2, 3, 1, 1)]:
        case = roomy(new)
        yield life_cycle(case, [case.key(home) for home in homes])


def full(new: NewBuilder) -> Iterator[Builder]:
    shapes = [*itertools.product([1, 2, 3, 4, 5, 8], [False, True]), (263, True)]
    for size, is_spread in dict.fromkeys((new(x).capacity, spread) for x, spread in shapes):
        case = new(size)
        # Keys on one home take quadratic time, and a table of fixed size may be large.
        keys = [case.key(1 + i if is_spread or i >= LONG else 1, 1) for i in range(size)]
        extra, last = case.key(1, 1), case.key(0, 1)
        for key in keys:
            case.fill([key])
            if size < 10:
                case.ask(extra)
        case.do("insert", extra, keys[-1], keys[0])
        case.do("remove", last)
        case.ask(extra, *keys[-8:])
        case.do("view")
        case.do("remove", keys[0], keys[-1])
        case.do("insert", *keys[-2:-1], last, extra)
        case.ask(extra, last, keys[0])
        if size < 10:
            case.do("remove", *keys, extra, last)
            case.ask(extra)
            case.do("insert", extra)
            case.ask(extra)
        yield case


def keys(new: NewBuilder) -> Iterator[Builder]:
    for opaque in (False, True):
        for odd in odd_keys(new(1))[: 2 if opaque else 4]:
            for position in (0, 1):
                case = roomy(new, opaque=opaque)
                chosen = [case.key(1), case.key(1)]
                chosen.insert(position, case.key(1, label=odd, laps=1))
                yield life_cycle(case, chosen)
    case = roomy(new, opaque=True, reused=True)
    chosen = [case.key(1), case.key(1)]
    for operation in ("insert", "insert", "remove", "insert"):
        case.do(operation, *chosen)
        case.ask(chosen[0])
    yield case
    case = roomy(new)
    if case.interface.keys == "any":
        yield life_cycle(case, [case.key(1, label=label) for label in (1, "1", "a", "A", "a ")])


def values(new: NewBuilder) -> Iterator[Builder]:
    for value in odd_values(new(1)):
        case = roomy(new)
        chosen = [case.key(1) for _ in range(3)]
        case.do("insert", chosen[0])
        yield life_cycle(case, chosen, value=value)
    # Equal values with another between them, so that a value cannot stand in for its key.
    for end in (0, 2):
        case = roomy(new)
        chosen = [case.key(1) for _ in range(3)]
        for key, value in zip(chosen, "aba", strict=True):
            case.do("insert", key, value=value)
        case.do("remove" if "remove" in case.operations else "insert", chosen[end])
        case.ask(*chosen)
        yield case


def hashes(new: NewBuilder) -> Iterator[Builder]:
    for laps in WILD_LAPS:
        case = roomy(new)
        wild = 2 + case.capacity * laps
        yield life_cycle(
            case, [case.key(1, 2), case.key(1, wild, wild + 1, laps=laps), case.key(1, 0)]
        )


def two_objects(new: NewBuilder) -> Iterator[Builder]:
    for larger in (0, 2):
        case = roomy(new)
        chosen = [case.key(1), case.key(1), case.key(5)]
        case.do("insert", *chosen[:2])
        case.add_second_object(new(case.capacity + larger).capacity)
        for operation, key, which in [("insert", 2, 1), ("insert", 0, 1), ("remove", 0, 0)]:
            case.ask(*chosen, which=1 - which)
            case.do(operation, chosen[key], which=which)
            case.ask(*chosen, which=which)
            case.do("view", which=1 - which)
        case.ask(*chosen, which=1)
        yield case


def long_cluster(new: NewBuilder) -> Iterator[Builder]:
    case = new(2203, max_load=0.75)
    far, absent = case.key(3, 1, laps=2 * LONG), case.key(3, 1, laps=3 * LONG)
    interface = case.interface
    model = interface.model_type.judging(interface, case.scenario)
    homes = model(interface, case.capacity, case.scenario.codes, 0.75).cluster_homes(far)
    cluster = [case.key(home, 1) for home in itertools.islice(homes, LONG)]
    case.fill([*cluster, far])
    case.do("insert", far, cluster[0])
    case.ask(far, absent, cluster[0])
    case.do("remove", cluster[0], cluster[LONG // 2], absent)
    case.ask(far, cluster[1])
    case.do("remove", far)
    case.ask(far)
    yield case


def _outgrown(new: NewBuilder) -> Iterator[Builder]:
    """Several resizes on few keys, all on one path or all apart, so that a fault shows small."""
    for stride, capacity in itertools.product([0, 1], [3, 5, 11]):
        case = new(capacity)
        chosen = [case.key(1 + i * stride, 1, laps=3 * i * stride) for i in range(26)]
        case.fill(chosen)
        case.ask(*chosen)
        yield case


def large(new: NewBuilder) -> Iterator[Builder]:
    interface = new(1).interface
    resizes = interface.grows or interface.model_type.resizes
    if interface.grows:
        yield from _outgrown(new)
    case = new(ROOMY if resizes else 1031)
    chosen = [
        case.key(code, 3 * code + 1, 7 * code + 2, laps=code // case.capacity + 1)
        for code in [*range(5, 7400, 37), *range(9000, 14300, 53)]
    ]
    case.fill(chosen[:20])
    case.do("remove", *chosen[:10])
    case.fill(chosen[20:])
    case.do("insert", *chosen[-20:], value="new")
    case.ask(*chosen)
    case.do("view")
    case.do("remove", *chosen[: None if resizes else 60])
    case.ask(*chosen[:80])
    case.do("view")
    yield case
    case = new(70001)
    yield life_cycle(case, [case.key(home, 66000, 69000) for home in (-1, -1, 65540, 4)])


def mostly_removed(case: Builder) -> Iterator[Builder]:
    """Enough removals to set off any clean-up, from the middle of chains outwards."""
    if "remove" not in case.operations or case.interface.grows or case.interface.model_type.resizes:
        return
    chosen = [case.key(i, 1) for i in range(600)]
    case.fill(chosen)
    case.do("remove", *chosen[40:300])
    case.do("view")
    case.do("remove", *chosen[300:580])
    case.fill([chosen[100], case.key(700, 1)])
    case.ask(chosen[0], chosen[-1])
    case.do("view")
    yield case


def churn(new: NewBuilder) -> Iterator[Builder]:
    for capacity, kept in [(3, 1), (7, 0), (11, 2), (ROOMY, 0)]:
        case = new(capacity)
        chosen = [case.key(i * i // 3 if kept else i) for i in range(capacity + 12)]
        for i, key in enumerate(chosen):
            case.do("insert", key)
            if i >= kept:
                case.do("remove", chosen[i - kept])
                case.ask(chosen[i - kept])
        yield case


def count_among_others(case: Builder, keys: list[Label]) -> list[Label]:
    """Fill in these keys and some that lie alone, and count the work from then on."""
    alone = [case.key(home, 1) for home in range(100, 700, 10)]
    case.fill(alone + keys)
    if case.interface.grows:  # any change might resize it, which is allowed to cost
        case.operations -= set(CHANGES)
    case.do("remove", alone[1])
    case.start_counting()
    return alone


def sparse(new: NewBuilder) -> Iterator[Builder]:
    case = new(SPARSE, opaque=True)
    cluster = [case.key(2000, 1) for _ in range(24)]
    absent = [case.key(55, 1), case.key(3000, 1), case.key(2000, 1)]
    alone = count_among_others(case, cluster)
    for operation in [*LOOKUPS, *KEYED_CHANGES]:
        case.do(operation, alone[-1], alone[0], cluster[0], cluster[-1], *absent)
    case.do("remove", *absent)
    yield case
    if case.interface.grows:  # a few changes may resize it, but not one after another
        case = new(SPARSE, opaque=True)
        few = [case.key(home, 1) for home in range(2010, 2090, 10)]
        case.start_counting()
        case.fill(few)
        for key in few * 2:
            case.do("remove", key)
            case.fill([key])
        yield case


def rebuilds(new: NewBuilder) -> Iterator[Builder]:
    """Each short history, then a change to the whole table, and then life goes on."""
    changes = [name for name in KEYED_CHANGES if name in new(1).operations]
    short = [history for length in range(4) for history in histories(changes, length)]
    for number, history in enumerate(short * 2):
        case = roomy(new)
        keys = [case.key(1, 2), case.key(1, 3), case.key(9, 4, laps=3), case.key(5, 1, laps=7)]
        for change, key in history:
            case.do(change, keys[key * 2 % 3 if number < len(short) else key])
        yield _after_rebuilding(case, keys, NEW_CAPACITIES[number % len(NEW_CAPACITIES)])
    for capacity, stride in itertools.product([151, 47, 32, 20], [0, 5]):
        case = new(ROOMY)
        keys = [case.key(1 + i * stride, 1, laps=i * stride) for i in range(22)]
        case.fill(keys[:20])
        case.do("remove", keys[3])
        yield _after_rebuilding(case, keys, capacity)


def _after_rebuilding(case: Builder, keys: list[Label], capacity: int) -> Builder:
    case.do("clear")
    case.do("resize", value=capacity)
    case.ask(*keys)
    case.do("insert", keys[-1], keys[0])
    case.ask(*keys)
    if any(step.operation == "remove" for step in case.scenario.steps):
        case.do("remove", keys[0])
        case.ask(*keys)
    return case


def growth(new: NewBuilder) -> Iterator[Builder]:
    for capacity, count, removes in [(3, 14, 0), (5, 30, 0), (11, 60, 0), (7, 40, 3), (3, 300, 0)]:
        case = new(capacity)
        keys = [case.key(i, 1, laps=i // case.capacity + 1) for i in range(count)]
        for number, key in enumerate(keys):
            case.fill([key])
            if removes and number % removes == 1:
                case.do("remove", keys[number - 1])
            case.do("slot_count")
        yield case


def neighbours(new: NewBuilder) -> Iterator[Builder]:
    """Keys in a row, each at home, so that a search shows its path by the keys that it meets."""
    for homes in [(1, 2, 3, 4, 5, 6), (5, 3, 1, 0, 2, 4), (1, 1, 2, 1, 5, 3)]:
        for step in (2, 1):
            case = roomy(new)
            case.fill([case.key(home, 1) for home in homes])
            case.do("probe_order", *(case.key(home, step) for home in (1, 0, 2)))
            yield case


def saturation(new: NewBuilder) -> Iterator[Builder]:
    for times, others in [
        (14, (2, 3)),
        (15, (2, 3)),
        (17, (2, 3)),
        (7, (1, 3)),
        (8, (1, 3)),
        (256, (2, 3)),
    ]:
        case = new(7)
        key = case.key(1, *others)
        case.do("insert", *[key] * times)
        case.ask(key)
        case.do("remove", *[key] * min(times + 1, 20))
        case.ask(key)
        yield case
    case = new(7)
    added, lookalike = case.key(1, 2, 3), case.key(1, 1, 2)
    case.do("insert", added)
    case.do("remove", lookalike)
    case.ask(added, lookalike)
    yield case


def with_any_capacity(new: NewBuilder, capacity: int) -> Builder:
    """An invalid one as it is. A valid one is rounded up to the first that may be tried."""
    case = new(capacity)
    if not case.interface.model_type.takes_capacity(case.interface, capacity):
        case.scenario.capacities[0] = capacity
    return case


def invalid(new: NewBuilder) -> Iterator[Builder]:
    yield from (with_any_capacity(new, capacity) for capacity in (0, -1, -7))
    yield from (new(capacity) for capacity in (1, 2, 3))
    if "max_load" in new(1).interface.new:
        yield from (new(7, max_load=load) for load in (0, 1, 0.0, 1.0, -0.5, 1.5, 0.01, 0.99))


AIMS: dict[str, Callable[[NewBuilder], Iterator[Builder]]] = {
    aim.__name__: aim
    for aim in [
        *(apart, collisions, full, keys, values, hashes, two_objects),
        *(long_cluster, large, churn, sparse, saturation, invalid),
        *(rebuilds, growth, neighbours),
    ]
}
