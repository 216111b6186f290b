"""Records which of the student's lines run in each step of a case."""

import sys
from collections.abc import Callable
from types import FrameType
from typing import Any

from .watch import STEP, Watch

MOST_LINES = 5000


class Enough(BaseException):
    """Ends a step that may never end by itself."""


def recorded(run: Callable[[], Any], watch: Watch) -> dict[str, Any]:
    """For each step: its number, its (file, line)s, and the one that it left from, if it ended."""
    lines: dict[int, dict[tuple[str, int], None]] = {}
    counts: dict[int, int] = {}
    last: dict[int, tuple[str, int]] = {}

    def on_event(frame: FrameType, event: str, _: object) -> Any:
        step, place = watch.progress[STEP], (frame.f_code.co_filename, frame.f_lineno)
        if event == "line":
            lines.setdefault(step, {})[place] = None
            counts[step] = counts.get(step, 0) + 1
            if counts[step] > MOST_LINES:
                last.pop(step, None)
                raise Enough
        elif event == "return":
            last[step] = place
        return on_event

    sys.settrace(lambda frame, *_: on_event if frame.f_code.co_filename in watch.files else None)
    try:
        reply = run()
    finally:
        sys.settrace(None)
    return {"steps": [[step, list(x), last.get(step)] for step, x in lines.items()], "reply": reply}
