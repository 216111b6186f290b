"""The cases of a check on operation sequences: worked examples, hard cases, and drawn ones."""

from functools import lru_cache, partial
from random import Random

from grader.cases import random_scenarios
from grader.cases.machine import Run, sample_runs
from grader.cases.seeds import derive
from grader.models.builder import MOST_WATCHED_CAPACITY, Builder, CourseHash, NewBuilder
from grader.models.interface import Interface
from grader.models.objects import run_until, settled
from grader.models.scenario import Scenario
from grader.snippets import as_callable
from grader.spec.class_checks import Operations, Worked
from grader.spec.problem import Problem
from grader.spec.scripts import parse_steps

# All checks on the same operations share one supply of runs, which are slow to draw.
LEAST_RUNS = 27
# Scenarios of these aims take long to run, so they get one case in so many.
COSTLY_AIMS, ONE_IN = ("large", "sparse"), 20
OUR_CODES_ONLY = ("hashes", "sparse", "long_cluster", "invalid", "neighbours", "growth")
_supply = lru_cache(maxsize=8)(sample_runs)


def draw(problem: Problem, check: Operations, seed: int) -> list[Scenario]:
    interface = problem.interface_of(check)
    scenarios = [finished(_worked(interface, check, example), check) for example in check.worked]
    subject = random_scenarios.subject_of(interface, check.operations)
    supply = _supply(subject, max(LEAST_RUNS, check.cases), derive(seed, "runs"))
    rng = Random(derive(seed, problem.id, check.id))
    for aim, new in aims_of(problem, check):
        scenarios += [finished(x, check) for x in interface.model_type.hard_cases(aim, new)]
        if aim in random_scenarios.AIMS:
            count = check.cases // ONE_IN if aim in COSTLY_AIMS else check.cases
            runs = rng.sample(supply, min(count, len(supply)))
            scenarios += [drawn(run, aim, new, check) for run in runs]
    return scenarios


def drawn(run: Run, aim: str, new: NewBuilder, check: Operations) -> Scenario:
    return finished(random_scenarios.scenario_of(run, aim, new), check)._replace(drawn=True)


def finished(builder: Builder, check: Operations) -> Scenario:
    scenario = settled(builder.interface, builder.scenario.with_steps(builder.scenario.steps))
    if check.kind == "layout" and scenario.capacities[0] <= MOST_WATCHED_CAPACITY:
        return scenario.watched("view")
    return scenario


def aims_of(problem: Problem, check: Operations) -> list[tuple[str, NewBuilder]]:
    """Each aim with our hash codes if the table takes them, and the course's if it has any."""
    interface = problem.interface_of(check)
    course = problem.course_hash(interface)
    aims: list[tuple[str, NewBuilder]] = []
    for aim in check.aims:
        sources: list[CourseHash | None] = [course]
        if course and interface.takes_hash:
            # `hash` names one function, which is too few for a table that takes two.
            can_use_theirs = interface.has_one_function and aim not in OUR_CODES_ONLY
            sources = [None, course] if can_use_theirs else [None]
        aims += [(aim, partial(Builder, interface, check.operations, x)) for x in sources]
    return aims


def _worked(interface: Interface, check: Operations, example: Worked) -> Builder:
    functions = [as_callable(source, "key") for source in example.hashes]
    settings = {"hashes": len(functions), "max_load": example.max_load}
    builder = Builder(interface, check.operations, None, example.capacity, **settings)
    for operation, key in parse_steps(example.steps):
        if key is None:
            builder.do(operation)
        else:
            builder.scenario.codes[key] = [function(key) for function in functions]
            builder.do(operation, key)
    model = run_until(interface, builder.scenario, len(builder.scenario.steps)).models[0]
    shown = " ".join(map(model.shape.brief, model.view()))
    if shown != " ".join(example.layout.split()):
        raise ValueError(f"`{example.steps}` gives `{shown}`, not `{example.layout}`")
    return builder
