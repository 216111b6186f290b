"""What the student's code prints: the start of it is sent at once, and the rest costs no time."""

import io
import os
import sys
from typing import Any

EXCERPT_BYTES = 2000


class Excerpt(io.RawIOBase):
    """Nothing waits in a buffer, so what was printed survives a worker that is killed."""

    def __init__(self) -> None:
        # One byte more than is shown tells the grader that there was more.
        self.room = EXCERPT_BYTES + 1

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 1

    def write(self, data: Any) -> int:
        self.room -= os.write(1, data[: self.room])
        if self.room <= 0:
            # A built-in function is quick, and adds no lines to those that a check counts.
            vars(self)["write"] = len
        return len(data)


class Output:
    def __init__(self) -> None:
        self.excerpt = Excerpt()
        self.stream = io.TextIOWrapper(
            self.excerpt,  # type: ignore[type-var]
            "utf-8",
            "backslashreplace",
            newline="\n",
            write_through=True,
        )
        sys.stdout = sys.stderr = self.stream

    def print(self, *values: Any, **options: Any) -> None:
        """The student's `print`. Once the excerpt is full, it does not even format its values."""
        if self.excerpt.room > 0 or (options.get("file") or sys.stdout) is not self.stream:
            print(*values, **options)
