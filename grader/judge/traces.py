"""Runs a failing case once more, to see which of the student's lines run in each step."""

from contextlib import suppress
from typing import Any, NamedTuple

from grader.judge.failure import Failure, Trace
from grader.sandbox.observations import parse
from grader.sandbox.session import Session, request
from grader.sandbox.worker import Stop

# Tracing makes code several times slower.
SLOWER = 3


class Recording(NamedTuple):
    traces: dict[int, Trace]
    reply: Any = None


def record(
    session: Session, inner: tuple[str, Any], payload: Any, first: int, failure: Failure
) -> Recording:
    """`inner` is the driver and what it shares. A sleep or a crash leaves nothing to read."""
    if isinstance(failure.actual, Stop) and not failure.actual.by_steps:
        return Recording({})
    endless = failure.step if failure.is_runaway else -1
    packed = request("recording", (*inner, first, endless), [payload])
    session.end_worker()
    hangs = session.hangs
    with suppress(Stop, TypeError, ValueError, KeyError):  # the reply may have any shape
        [reply] = session.run(packed, 1, SLOWER)
        seen = parse(reply)
        traces = {int(step): _trace(session, *rest) for step, *rest in seen["steps"]}
        return Recording({step: x for step, x in traces.items() if x.lines}, seen["reply"])
    session.hangs = hangs
    return Recording({})


def _trace(session: Session, places: list[Any], last: Any) -> Trace:
    """Of one file: the first of the student's own that ran."""
    courses = {session.program.adapter, *(f"{name}.py" for name in session.program.helpers)}
    own = (x for x, _ in places if x in session.files and x.rpartition("/")[2] not in courses)
    file = next(own, "")
    lines = sorted(int(line) for name, line in places if name == file)
    return Trace(file, lines, int(last[1]) if last and last[0] == file else 0)
