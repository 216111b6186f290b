"""A failing scenario step by step: the student's lines, and their object after each step."""

from typing import Any

from grader.judge import traces
from grader.judge.failure import Counterexample, Failure, Trace, show
from grader.judge.operations.cause import culprit
from grader.judge.operations.pictures import side_by_side
from grader.judge.operations.printing import Writer
from grader.judge.results import StepShown
from grader.models.interface import Interface
from grader.models.objects import Objects
from grader.models.operations import CHANGES, EXTRAS, SUMMARIES
from grader.models.scenario import Scenario, Step
from grader.sandbox.observations import Raised
from grader.sandbox.session import Session

MOST_STEPS, MOST_SLOTS = 16, 24


def illustrate(
    session: Session,
    interface: Interface,
    shared: Any,
    example: Counterexample,
    cause: Scenario,
    first_sign: Failure,
) -> None:
    scenario: Scenario = example.case
    blamed = _blamed(scenario, cause, first_sign, example)
    is_short = len(scenario.steps) <= MOST_STEPS
    has_view = is_short and interface.offers("view") and max(scenario.capacities) <= MOST_SLOTS
    # Counting lines would get in the way of recording them.
    steps, places = list[Step](), dict[int, int]()
    for index, step in enumerate(scenario.steps):
        if step.operation != "count":
            places[index] = len(steps)
            hangs = example.failure.is_runaway and index == example.failure.step
            steps += [step, Step(step.which, "view")] if has_view and not hangs else [step]
    failure = Failure(None, example.failure.actual, places[example.failure.step])
    payload, first = scenario._replace(steps=steps).to_data(), 0 if is_short else places[blamed]
    seen = traces.record(session, ("operations", shared), payload, first, failure)
    writer, trace = Writer(interface, scenario), seen.traces.get(places[blamed])
    example.blamed, example.trace = writer.call(scenario.steps[blamed]), trace
    if not (is_short and isinstance(seen.reply, list)):
        return
    results, objects = dict(enumerate(seen.reply)), Objects(interface, scenario)
    for index, place in places.items():
        step = scenario.steps[index]
        objects.apply(step)
        is_endless = failure.is_runaway and place == failure.step
        model, view = objects.models.get(step.which), results.get(place + 1) if has_view else None
        file, lines, last = seen.traces.get(place) or Trace("", [], 0)
        name = f"{writer.name(step.which)} = " if step.operation == "new" else ""
        shown = StepShown(
            call=name + writer.call(step),
            outcome="does not finish"
            if is_endless
            else _outcome(interface, step, results.get(place)),
            went_wrong=index == blamed,
            file=file,
            lines_run=lines,
            last_line=last,
            picture=side_by_side(interface, model, view) if model else None,
        )
        example.steps.append(shown)


def _blamed(shown: Scenario, cause: Scenario, sign: Failure, example: Counterexample) -> int:
    """The step of `shown` that did the damage. `cause` has the same steps, but for summaries."""
    index, last = culprit(cause, sign.step), cause.steps[sign.step].operation
    did = cause.steps[index].operation
    is_form = example.mistake is not None and example.mistake.id.startswith("view_")
    is_own_fault = last in EXTRAS and last != "slot_count" and did not in EXTRAS
    if last == shown.steps[-1].operation in SUMMARIES and (
        is_form or is_own_fault or sign.status != "failed" or did not in ("new", *CHANGES)
    ):
        return len(shown.steps) - 1
    number = sum(step.operation not in SUMMARIES for step in cause.steps[:index])
    return [i for i, step in enumerate(shown.steps) if step.operation not in SUMMARIES][number]


def _outcome(interface: Interface, step: Step, result: Any) -> str:
    if isinstance(result, Raised):
        return f"raised {result!r}"
    is_judged = step.operation not in ("new", "view") and interface.answers(step.operation)
    return f"returned {show(result)}" if is_judged else ""
