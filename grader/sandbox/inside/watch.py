"""Tells the grader where the student's code is, in a way that survives a hang or a crash."""

import mmap
import os
import sys
from collections import deque
from types import FrameType
from typing import Any, NoReturn

# The 8-byte cells of the shared progress file.
CASE, STEP, FILE, LINE = range(4)
PROGRESS_BYTES = 32
EXIT_MEMORY, EXIT_STEPS, EXIT_ENDLESS = 77, 78, 79
# More lines than one round of a student's loop takes, calls included.
LOOP_WINDOW = 600


class Watch:
    def __init__(self, path: str) -> None:
        with open(path, "r+b") as file:
            self.progress = memoryview(mmap.mmap(file.fileno(), PROGRESS_BYTES)).cast("q")
        self.files: dict[str, int] = {}
        # Statements skipped since the report on loading, in modules that a call imported.
        self.skipped: list[dict[str, Any]] = []

    def mark(self, file: str, line: int) -> None:
        self.progress[FILE], self.progress[LINE] = self.files[file], line

    def leave(self, code: int) -> NoReturn:
        os._exit(code)

    def describe(self, error: BaseException) -> dict[str, Any]:
        """An exception as plain data, placed at the last of the student's lines that it left."""
        file, line = "", 0
        trace = error.__traceback__
        while trace:
            if trace.tb_frame.f_code.co_filename in self.files:
                file, line = trace.tb_frame.f_code.co_filename, trace.tb_lineno or 0
            trace = trace.tb_next
        if type(error) is MemoryError and not error.args:
            if file:
                self.mark(file, line)
            self.leave(EXIT_MEMORY)
        try:
            text = str(error)[:500]
        except BaseException:
            text = ""
        # A class of the student's that is only *named* ValueError is not one.
        names = [
            kind.__name__ if BUILT_IN.get(kind.__name__, kind) is kind else f"own {kind.__name__}"
            for kind in type(error).__mro__
        ]
        place = {"file": file, "line": line, "after_skip": bool(self.skipped)}
        return {"raised": names, "text": text, **place}

    def trace(self, most_steps: int) -> None:
        """Record each line as it runs, and leave once one call has run `most_steps` of them."""
        progress = self.progress
        recent: deque[tuple[FrameType, int]] = deque(maxlen=LOOP_WINDOW)
        call, steps = (0, 0), 0

        def on_line(frame: FrameType, event: str, _: object) -> Any:
            nonlocal call, steps
            if event == "line":
                if call != (progress[CASE], progress[STEP]):
                    call, steps = (progress[CASE], progress[STEP]), 0
                steps += 1
                recent.append((frame, frame.f_lineno))
                self.mark(frame.f_code.co_filename, frame.f_lineno)
                if steps > most_steps:
                    self._mark_loop_head(frame, recent)
                    self.leave(EXIT_STEPS)
            return on_line

        sys.settrace(lambda frame, *_: on_line if frame.f_code.co_filename in self.files else None)

    def _mark_loop_head(self, top: FrameType, recent: deque[tuple[FrameType, int]]) -> None:
        frame: FrameType | None = top
        while frame:
            if lines := [line for seen, line in recent if seen is frame]:
                self.mark(frame.f_code.co_filename, min(lines))
            frame = frame.f_back


BUILT_IN = dict(vars(sys.modules["builtins"]))
