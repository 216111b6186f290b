"""A transcript: some lines of Python, and what the author's solution gave for each."""

from functools import lru_cache
from typing import Any, NamedTuple

from grader.judge.failure import say_actual
from grader.judge.programs import is_beyond_equality
from grader.models.base import IGNORED, Raises
from grader.sandbox.observations import Raised, parse
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop
from grader.snippets import evaluate, split
from grader.spec.scripts import parse_lines

# A solution that raises these has a bug, or the spec has a typing mistake.
NEVER_INTENDED = {"NameError", "AttributeError", "NotImplementedError", "ImportError"}


class Line(NamedTuple):
    source: str
    # The spec's call that it is made from, by number.
    call: int = 0
    # As source. With neither, the line only has to run.
    expect: str = ""
    raises: str = ""
    # Whether the answers that follow are the same without it.
    only_asks: bool = False

    @property
    def expected(self) -> Any:
        if self.raises:
            return Raises(self.raises)
        return _value_of(self.expect) if self.expect else IGNORED


Transcript = tuple[Line, ...]


@lru_cache(maxsize=4096)
def _value_of(source: str) -> Any:
    return evaluate(source, {})


def from_stored(case: str | list[list[Any]]) -> Transcript:
    if isinstance(case, str):  # as version 0.1.0 stored them
        lines = parse_lines(case)
        return tuple(Line(x["run"], 0, x.get("expect", ""), x.get("raises", "")) for x in lines)
    return tuple(Line(*line) for line in case)


def for_worker(lines: list[tuple[str, bool]]) -> list[tuple[str, str]]:
    """What is not compared may be anything, of any size."""
    return [split(source) if is_compared else (source, "None") for source, is_compared in lines]


def _results(session: Session, lines: list[tuple[str, bool]], seconds: float) -> list[Any]:
    [reply] = session.run(request("transcript", None, [for_worker(lines)]), 1, seconds)
    if not isinstance(results := parse(reply), list):
        raise Stop("garbled")
    return results


def recorded(session: Session, plan: list[tuple[str, int, bool]], seconds: float) -> Transcript:
    """Raises ValueError, with advice, where the solution gives no usable answer."""
    try:
        results = _results(session, [(source, asks) for source, _, asks in plan], seconds)
    except Stop as stop:
        raise ValueError(f"gave no answer: {say_actual(stop)}") from None
    lines = []
    for (source, call, is_compared), result in zip(plan, results, strict=True):
        if isinstance(result, Raised):
            if NEVER_INTENDED.intersection(result.names):
                raise ValueError(f"`{source}` raised {result!r}")
            lines.append(Line(source, call, raises=result.name))
            if len(lines) == 1:
                break
        elif is_compared and is_beyond_equality(result, object()):
            raise ValueError(f"`{source}` gives {result!r}; compare plain data taken from it")
        else:
            lines.append(Line(source, call, repr(result) if is_compared else ""))
    asking = [is_compared for *_, is_compared in plan][: len(lines)]
    if len(lines) > 2 and _answers_stand_alone(session, lines, asking, results, seconds):
        return tuple(x._replace(only_asks=asks) for x, asks in zip(lines, asking, strict=True))
    return tuple(lines)


def _answers_stand_alone(
    session: Session, lines: list[Line], asking: list[bool], results: list[Any], seconds: float
) -> bool:
    """Whether each query gives the same when it is the only one."""
    updates: list[tuple[str, bool]] = []
    cases, answers = [], []
    for line, asks, result in zip(lines, asking, results, strict=True):
        if asks:
            cases.append(for_worker([*updates, (line.source, True)]))
            answers.append(repr(result))
        else:
            updates.append((line.source, False))
    try:
        replies = session.run(request("transcript", None, cases), len(cases), seconds)
        return [repr(parse(reply)[-1]) for reply in replies] == answers
    except Stop:
        return False
