"""Names the first of a spec's mistakes that explains all the evidence, or none."""

from collections.abc import Callable
from typing import Any, get_args

from grader.judge.failure import meets
from grader.models.base import Raises
from grader.sandbox.observations import Raised, outcome
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop
from grader.spec.checks import Check, Operations
from grader.spec.problem import Mistake, Problem, Trait
from grader.spec.snippets import as_function, evaluate

Facts = dict[str, Any]


def candidates(problem: Problem, check: Check) -> list[Mistake]:
    return [
        mistake
        for mistake in problem.mistakes
        if check.id in mistake.checks or (not mistake.checks and isinstance(check, Operations))
    ]


def diagnose(
    problem: Problem, check: Check, failures: list[Facts], passes: list[Facts] | None = None
) -> str | None:
    def holds(condition: str, facts: Facts) -> bool:
        try:
            return bool(evaluate(condition, facts))
        except NameError as error:
            raise problem.fault_in(mistake, error) from None
        except Exception:  # the rule met an answer of a shape that it is not about
            return False

    # Shrinking removes every unusual trait that it can, so one that is left is part of the cause.
    unusual = set(failures[0].get("traits", ())) & set(get_args(Trait))
    for mistake in candidates(problem, check):
        if (unusual or mistake.needs) and not unusual.intersection(mistake.needs):
            continue
        if mistake.when and not all(holds(mistake.when, facts) for facts in failures):
            continue
        everything = failures + (passes or [])
        if mistake.always and not all(holds(mistake.always, facts) for facts in everything):
            continue
        if mistake.acts_like and not all(_predicts(mistake.acts_like, f) for f in everything):
            continue
        return mistake.id
    return None


def _predicts(formula: str, facts: Facts) -> bool:
    try:
        predicted = evaluate(formula, facts)
    except Exception as error:
        predicted = Raises(type(error).__name__)
    return meets(facts["result"], predicted)


def prober(session: Session) -> Callable[[str], Any]:
    """For rules: `attempt("f(3)")` gives what that returns, or the name of what it raises."""

    def attempt(source: str) -> Any:
        try:
            packed = request("script", None, [(as_function(source, []), {}, None)])
            [reply] = session.run(packed, 1, 1)
            result = outcome(reply)
        except Stop:
            return "stopped"
        return result.name if isinstance(result, Raised) else result

    return attempt
