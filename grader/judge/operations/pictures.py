"""A table's slots, side by side: before the step, after it, and as they should be."""

from collections.abc import Callable
from typing import Any

from grader.judge.failure import Failure, show
from grader.judge.operations.cause import culprit
from grader.judge.results import Picture
from grader.models.base import Model
from grader.models.interface import Interface
from grader.models.objects import run_until
from grader.models.scenario import Scenario, Step

Observe = Callable[[Scenario], Any]
MOST_ROWS, MOST_PICTURED = 12, 5000


def picture(
    interface: Interface, scenario: Scenario, failure: Failure, observe: Observe
) -> Picture | None:
    """The student's own view before and after the step to blame, beside the right one."""
    index = culprit(scenario, failure.step)
    step, look = scenario.steps[index], Step(scenario.steps[failure.step].which, "view")
    model = run_until(interface, scenario, index + 1).models.get(look.which)
    if (
        not model
        or not interface.offers("view")
        or (failure.status != "failed" and scenario.steps[failure.step] == look)
    ):
        return None
    if model.capacity > MOST_PICTURED:
        return None
    earlier = [s for s in scenario.steps[:index] if s.operation != "count"]
    views = {}
    if step.operation != "new" or step.which != look.which:
        views["before"] = observe(scenario._replace(steps=[*earlier, look]))
    if not (failure.is_runaway or failure.symptom == "died"):
        views["after"] = observe(scenario._replace(steps=[*earlier, step, look]))
    views = {name: view for name, view in views.items() if isinstance(view, list)}
    if "after" in views and not model.accepts(views["after"]):
        views["expected" if model.exact else "one right answer"] = model.view()
    if not views:
        return None
    rows = [
        [
            str(at),
            *(
                interface.model_type.shape.text(view[at], _pair, show) if at < len(view) else ""
                for view in views.values()
            ),
        ]
        for at in _rows_to_show(list(views.values()), model, step)
    ]
    return Picture(columns=[interface.model_type.shape.heading, *views], rows=rows)


def side_by_side(interface: Interface, model: Model, view: Any) -> Picture | None:
    """The student's whole view beside the right one. Without a view, what it should hold."""
    shape = interface.model_type.shape
    if not (isinstance(view, list) and model.has_layout):
        if not interface.model_type.stores_values:
            return None
        rows = [[show(key), show(value)] for key, value in model.entries.items()]
        return Picture(columns=["key", "should hold"], rows=rows)
    views = [view[: 2 * len(model.view())], view if model.accepts(view) else model.view()]
    rows = [
        [str(at), *(shape.text(x[at], _pair, show) if at < len(x) else "" for x in views)]
        for at in range(max(map(len, views)))
    ]
    return Picture(columns=[shape.heading, "yours", "expected"], rows=rows)


def _rows_to_show(views: list[list[Any]], model: Model, step: Step) -> list[int]:
    length = max(map(len, views))
    if length <= MOST_ROWS:
        return list(range(length))
    differing = [
        at for at in range(length) if any(v[at : at + 1] != views[-1][at : at + 1] for v in views)
    ]
    home = model.home(step.key) if step.key is not None else 0
    near = [(home + i) % length for i in range(-1, 4)]
    return sorted(list(dict.fromkeys(differing[:7] + near))[:MOST_ROWS])


def _pair(pair: list[Any]) -> str:
    return f"{show(pair[0])}: {show(pair[1])}"
