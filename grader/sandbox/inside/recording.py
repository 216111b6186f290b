"""Records which of the student's lines run in each step of a case."""

import sys
from collections.abc import Callable
from types import FrameType
from typing import Any

from .watch import STEP, Watch

# Of a step that never ends.
MOST_LINES = 3000


class Enough(BaseException):
    pass


def recorded(run: Callable[[], Any], watch: Watch, first: int, endless: int) -> dict[str, Any]:
    """From step `first` on: its number, its (file, line)s, and the one that it was left by."""
    lines: dict[int, dict[tuple[str, int], None]] = {}
    last: dict[int, tuple[str, int] | None] = {}
    budget = iter(range(MOST_LINES))

    def on_event(frame: FrameType, event: str, _: object) -> Any:
        step, place = watch.progress[STEP], (frame.f_code.co_filename, frame.f_lineno)
        if event == "line":
            lines.setdefault(step, {})[place] = None
            if step == endless and next(budget, None) is None:
                last[step] = None
                raise Enough
        elif event == "return":
            last[step] = place
        return on_event

    def on_call(frame: FrameType, *_: object) -> Any:
        is_wanted = watch.progress[STEP] >= first and frame.f_code.co_filename in watch.files
        return on_event if is_wanted else None

    sys.settrace(on_call)
    try:
        reply = run()
    finally:
        sys.settrace(None)
    steps = [[step, list(places), last.get(step)] for step, places in lines.items()]
    return {"steps": steps, "reply": reply}
