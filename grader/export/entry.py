"""What an exported bundle runs: `python -I -m grader.export.entry PLATFORM EXAM IN OUT`."""

import json
import os
import sys
from pathlib import Path

from grader.intake.files import read_path
from grader.intake.submission import Submission
from grader.judge.exam import Exam
from grader.judge.grading import grade
from grader.report import autograders, github, terminal
from grader.sandbox.launcher import Sandbox
from grader.storage import write_atomically


def main(platform: str, exam_file: Path, folder: Path, out: Path) -> None:
    """A fault of our own writes no score, which each platform shows as the grader's failure."""
    out.unlink(missing_ok=True)
    exam = Exam.from_data(json.loads(exam_file.read_bytes()))
    with Sandbox() as sandbox:
        result = grade("", read_path(folder) if folder.is_dir() else Submission(), exam, sandbox)
    if result.unenforced:
        print(terminal.unconfined_warning(result.unenforced), file=sys.stderr)
    if platform == "classroom50":
        data = autograders.classroom50(result, os.environ)
        write_atomically(
            out.with_name("release-body.md"), github.summary(result, most_bytes=120_000)
        )
    else:
        data = {"gradescope": autograders.gradescope, "prairielearn": autograders.prairielearn}[
            platform
        ](result)
    write_atomically(out, json.dumps(data, ensure_ascii=False))


if __name__ == "__main__":
    main(sys.argv[1], *map(Path, sys.argv[2:]))
