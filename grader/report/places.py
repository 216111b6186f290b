"""Where in the student's files a failure should be pinned."""

import os
import re
from pathlib import Path

from grader.judge.results import CheckResult, ProblemResult

SPECIAL_METHODS = {"len(": "__len__", " in ": "__contains__"}


def place_of(check: CheckResult, problem: ProblemResult, folder: Path) -> tuple[str, int]:
    """A path from the working folder, and a line or 0. A wrong answer points at where it left."""
    file = check.file if check.file and not problem.is_notebook else problem.file
    line = (
        0
        if problem.is_notebook
        else check.line or check.last_line or _definition(check.ran, problem.code.get(file, ""))
    )
    return Path(os.path.relpath(folder / file)).as_posix() if file else "", line


def _definition(ran: str, source: str) -> int:
    call = ran.rpartition(" after ")[2]
    names = re.findall(r"(\w+)\(", call) + [
        name for sign, name in SPECIAL_METHODS.items() if sign in call
    ]
    for name in names:
        if match := re.search(rf"(?m)^[ \t]*(?:def|class) +{name}\b", source):
            return source.count("\n", 0, match.start()) + 1
    return 0
