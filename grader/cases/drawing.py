"""All the cases of a problem, for one seed."""

from typing import Any

from grader.cases import inputs, sampling, scenarios
from grader.cases.seeds import derive
from grader.errors import InputError
from grader.spec.checks import Check, Compare, Generated, Operations
from grader.spec.problem import Problem
from grader.spec.snippets import substitute


def draw(problem: Problem, seed: int) -> dict[str, list[Any]]:
    cases = {}
    with sampling.isolated():
        walks = scenarios.draw_walks(problem, derive(seed, problem.id))
        for check in problem.checks:
            try:
                if isinstance(check, Operations):
                    cases[check.id] = [x.to_data() for x in scenarios.draw(problem, check, walks)]
                else:
                    cases[check.id] = _inputs(check, derive(seed, problem.id, check.id))
            except Exception as error:  # the spec's own Python may raise anything
                raise problem.fault_in(check, error) from None
    return cases


def _inputs(check: Check, seed: int) -> list[Any]:
    if isinstance(check, Compare) and check.queries:
        return inputs.draw_sequences(check, seed)
    if not isinstance(check, Generated):
        return []
    drawn = inputs.draw(check, seed)
    if not drawn and not check.also:
        raise InputError("`where` leaves no case to try")
    # Inputs are kept as source, because JSON cannot hold every float.
    written = [{name: repr(x) for name, x in row.items()} for row in drawn + check.also]
    if isinstance(check, Compare):
        return [[(substitute(check.run, row), True)] for row in written]
    return [{"inputs": row, "fixed": i >= len(drawn)} for i, row in enumerate(written)]
