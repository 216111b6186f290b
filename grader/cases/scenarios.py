"""The cases of a check on operation sequences."""

from collections.abc import Iterator
from functools import partial
from itertools import cycle, islice
from random import Random

from grader.cases import directed, walks
from grader.cases.plan import MOST_WATCHED_CAPACITY, CourseHash, Plan, course_hash
from grader.cases.sampling import sample
from grader.models.objects import run_until, settled
from grader.models.scenario import Scenario
from grader.spec.checks import Operations, Worked
from grader.spec.interface import Interface
from grader.spec.problem import Problem
from grader.spec.scripts import parse_steps
from grader.spec.snippets import as_callable


def draw_walks(problem: Problem, seed: int) -> Iterator[walks.Walk]:
    """One supply for all checks: a short run of Hypothesis is slow, and mostly simple cases."""
    checks = [check for check in problem.checks if isinstance(check, Operations)]
    count = sum(check.cases for check in checks for aim in check.aims if aim in walks.AIMS)
    drawn = sample(walks.WALKS, count, seed)
    Random(seed).shuffle(drawn)
    yield from cycle(drawn)


def draw(problem: Problem, check: Operations, supply: Iterator[walks.Walk]) -> list[Scenario]:
    interface = problem.interface_of(check)
    plans = [_worked(interface, check, example) for example in check.worked]
    with course_hash(interface, problem.helpers) as course:
        for aim in check.aims:
            for source in _hash_sources(interface, course, aim):
                new = partial(Plan, interface, check.operations, source)
                plans += directed.AIMS[aim](new)
                if aim in walks.AIMS:
                    drawn = islice(supply, check.cases)
                    plans += [walks.follow(walk, aim, new) for walk in drawn]
    scenarios = [
        settled(interface, plan.scenario.with_steps(plan.scenario.steps)) for plan in plans
    ]
    if check.kind == "layout":
        return [
            s.watched("view") if s.capacities[0] <= MOST_WATCHED_CAPACITY else s for s in scenarios
        ]
    return scenarios


def _hash_sources(
    interface: Interface, course: CourseHash | None, aim: str
) -> list[CourseHash | None]:
    """Our own hash codes where the table takes a function, and the course's where it has one."""
    if not (course and interface.takes_hash):
        return [course]
    return [None] if aim in ("hashes", "sparse", "long_cluster", "invalid") else [None, course]


def _worked(interface: Interface, check: Operations, example: Worked) -> Plan:
    functions = [as_callable(source, "key") for source in example.hashes]
    plan = Plan(
        interface,
        check.operations,
        None,
        example.capacity,
        hashes=len(functions),
        max_load=example.max_load,
    )
    for operation, key in parse_steps(example.steps):
        if key is not None:
            plan.scenario.codes[key] = [function(key) for function in functions]
        plan.do(operation, *([] if key is None else [key]))
    model = run_until(interface, plan.scenario, len(plan.scenario.steps)).models[0]
    shown = " ".join(map(_cell, model.layout()))
    if shown != " ".join(example.layout.split()):
        raise ValueError(f"`{example.steps}` gives `{shown}`, not `{example.layout}`")
    return plan


def _cell(content: object) -> str:
    match content:
        case None | "DELETED":
            return "x" if content else "_"
        case [int(key), _]:
            return str(key)
        case list(chain):
            return f"[{' '.join(map(_cell, chain))}]"
    return str(content)
