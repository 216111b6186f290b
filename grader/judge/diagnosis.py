"""Names the first of a check's mistakes that explains all the evidence, or none."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, get_args

from grader.judge.failure import meets
from grader.models.base import Raises
from grader.models.evidence import Trait
from grader.models.experiments import Inconclusive
from grader.sandbox.observations import Raised, outcome
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop
from grader.snippets import as_function, evaluate
from grader.spec.checks import Check
from grader.spec.problem import Mistake, Problem

Facts = dict[str, Any]


class Diagnoser:
    def __init__(self, problem: Problem, check: Check) -> None:
        self.problem, self.mistakes = problem, problem.mistakes_in(check)
        # For `verify`: what each rule has raised.
        self.raised: dict[str, str] = {}

    def has(self, mistake: Mistake) -> bool:
        return any(own.id == mistake.id for own in self.mistakes)

    def name(
        self,
        failures: list[Facts],
        passes: list[Facts] | None = None,
        built_in_fits: Callable[[str], bool] = lambda name: True,
        only: str = "",
    ) -> Mistake | None:
        # Shrinking removes what unusual traits it can, so one that stays is part of the cause.
        unusual = set(failures[0].get("traits", ())) & set(get_args(Trait))
        for mistake in (x for x in self.mistakes if only in ("", x.id)):
            if (unusual or mistake.needs) and not unusual.intersection(mistake.needs):
                continue
            try:
                fits = _fits(mistake, failures, passes or [])
                if fits and (mistake.when or built_in_fits(mistake.id)):
                    return mistake
            except Inconclusive:
                continue
            except NameError as error:
                raise self.problem.fault_in(mistake, error) from None
            except Exception as error:  # a student's answer of a shape that the rule is not about
                self.raised.setdefault(mistake.id, f"{type(error).__name__}: {error}")
        return None


def also_fits(mistake: Mistake, facts: Facts) -> bool:
    """For a mistake of another check, whose rule may not apply to this one's inputs at all."""
    with suppress(Exception):
        return bool(mistake.rules) and _fits(mistake, [facts], [])
    return False


def _fits(mistake: Mistake, failures: list[Facts], passes: list[Facts]) -> bool:
    if mistake.when and not all(evaluate(mistake.when, facts) for facts in failures):
        return False
    if mistake.always and not all(evaluate(mistake.always, facts) for facts in failures + passes):
        return False
    formula = mistake.acts_like
    return not formula or all(_predicts(formula, facts) for facts in failures + passes)


def _predicts(formula: str, facts: Facts) -> bool:
    try:
        predicted = evaluate(formula, facts)
    except Exception as error:
        predicted = Raises(type(error).__name__)
    return meets(facts["result"], predicted)


def prober(
    session: Session, inputs: Facts | None = None, seconds: float = 1
) -> Callable[[str], Any]:
    """For rules: `attempt("f(3)")` gives what that returns, or the name of what it raises."""

    def attempt(source: str) -> Any:
        key = source, repr(inputs)
        if key not in session.answers:
            session.answers[key] = run(source)
        return session.answers[key]

    def run(source: str) -> Any:
        try:
            packed = request(
                "script", None, [(as_function(source, inputs or {}), inputs or {}, None)]
            )
            [reply] = session.run(packed, 1, seconds)
            result = outcome(reply)
        except Stop:
            return "stopped"
        return result.name if isinstance(result, Raised) else result

    return attempt
