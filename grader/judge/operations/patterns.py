"""Which scenarios a charged mistake can reach, and how to keep the others clear of it."""

from typing import Any

from grader.judge.causes import Charge
from grader.judge.failure import Counterexample
from grader.judge.marking import HALF_PROVEN, MOSTLY_PROVEN
from grader.models.base import IGNORED
from grader.models.evidence import Evidence
from grader.models.hard_cases import ROOMY
from grader.models.interface import Interface
from grader.models.objects import Objects, settled, traits
from grader.models.operations import CHANGES, EXTRAS, LOOKUPS, OPERATIONS, STORING, SUMMARIES
from grader.models.scenario import Scenario, Step
from grader.models.ways_around import WAYS_AROUND
from grader.spec.class_checks import Operations
from grader.spec.problem import Mistake

# Working out the traits of a longer scenario is slow, and it has most of them.
MOST_STEPS_READ = 200
NO_ANSWER = (None, False, IGNORED)


def pattern_of(scenario: Scenario, seen: Evidence[Any]) -> frozenset[str]:
    """A wrong view can be behind any later answer. A wrong size can be behind only a size."""
    operations = {step.operation for step in seen.earlier} | {seen.operation, seen.seen_by}
    if seen.symptom == "layout":
        operations.remove("view")
    if scenario.steps[-1].operation == "new":
        operations.add("only new")
    return seen.traits | operations | {"new"}


def may_show(interface: Interface, scenario: Scenario, example: Counterexample) -> bool:
    lacking = example.pattern - {step.operation for step in scenario.steps}
    if all(step.operation == "new" for step in scenario.steps):
        lacking -= {"only new"}
    if lacking & {*OPERATIONS, "count", "only new"}:
        return False
    return len(scenario.steps) > MOST_STEPS_READ or lacking <= traits(interface, scenario)


def unusable(seen: Evidence[Any], mistake: Mistake | None) -> tuple[str, bool | None] | None:
    """The operation, if it fails on its first use and the table is none the worse for that."""
    if seen.traits or len(seen.earlier) > 1 or seen.symptom == "cost" or seen.capacity > ROOMY:
        return None
    if seen.seen_by in SUMMARIES:
        is_own_fault = seen.operation == "new" or seen.symptom not in ("layout", "died")
        is_form = mistake is not None and mistake.id == "view_has_wrong_form"
        is_first_use = not seen.earlier
        return (seen.seen_by, None) if is_form or (is_own_fault and is_first_use) else None
    if seen.operation in ("new", *STORING) or seen.extras:
        return None
    has_done_its_work = seen.operation in LOOKUPS or not seen.present or seen.symptom == "wrong"
    return (seen.operation, seen.present) if has_done_its_work else None


def around(
    interface: Interface, cases: list[Scenario], check: Operations, charges: list[Charge]
) -> tuple[list[Scenario], Charge | None, float]:
    """As `FollowThrough.around`."""
    subject = check.operations[-1]
    avoided, most, total = None, 1.0, len(cases)
    broken = {use: x for x in charges for use in x.example.unusable}
    if ("slot_count", None) in broken:
        broken |= {
            (name, None): broken["slot_count", None] for name in interface.read_with_slot_count
        }
    has_view = interface.offers("view") and ("view", None) not in broken
    for (operation, present), charge in broken.items():
        changed = [_without(interface, x, operation, present, has_view) for x in cases]
        if changed != cases:
            cases, avoided = changed, avoided or charge
            if operation == subject and present is not False and operation not in CHANGES:
                avoided, most = charge, min(most, HALF_PROVEN if present else 0)
    for charge in charges:
        mistake = charge.example.mistake
        if mistake and mistake.id in interface.model_type.only_in_view and check.kind != "layout":
            cases = [_without(interface, x, "view", None, has_view) for x in cases]
        for summary in charge.example.pattern & {*SUMMARIES} if subject in EXTRAS else []:
            if summary != subject:
                cases = [_without(interface, x, summary, None, has_view) for x in cases]
        if avoid := mistake and WAYS_AROUND.get(mistake.id):
            changed = [settled(interface, avoid(scenario)) for scenario in cases]
            if changed != cases:
                cases, avoided, most = changed, avoided or charge, min(most, MOSTLY_PROVEN)
    # Running into a known hang again would only cost time.
    for charge in charges:
        if charge.example.failure.is_runaway and not charge.example.unusable:
            clear = [x for x in cases if not may_show(interface, x, charge.example)]
            if len(clear) < len(cases):
                cases, avoided, most = clear, avoided or charge, min(most, len(clear) / total)
    return cases, avoided, most


def _without(
    interface: Interface, scenario: Scenario, operation: str, present: bool | None, has_view: bool
) -> Scenario:
    """The view stands in for the lookups that are left out."""
    if not any(step.operation == operation for step in scenario.steps):
        return scenario
    if present and operation in CHANGES:
        return scenario._replace(unjudged=(operation,))
    objects, steps = Objects(interface, scenario), []
    for step in scenario.steps:
        is_there = objects.models[step.which].holds(step.key) if step.key is not None else None
        if (step.operation, is_there) != (operation, present):
            steps.append(step)
        if step.operation in ("new", *CHANGES):
            objects.apply(step)
    if present and has_view and not any(step.operation == "count" for step in steps):
        steps += [Step(which, "view") for which in objects.models]
    return scenario.with_steps(steps)


def shows_work(interface: Interface, scenario: Scenario) -> bool:
    """Whether some answer is judged that an empty object would not give."""
    objects, no_answer = Objects(interface, scenario), (*NO_ANSWER, interface.not_refused)
    for step in scenario.steps:
        if step.operation == "view":
            if objects.models[step.which].entries:
                return True
        elif objects.apply(step) not in no_answer and step.operation not in scenario.unjudged:
            return True
    return len(scenario.steps) == 1
