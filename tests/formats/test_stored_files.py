"""Files that each released format was stored as. Add to these, and never regenerate them."""

import shutil
from pathlib import Path

from course import grades, hashgrade

from grader.classroom.folder import GradingFolder


def test_a_grading_folder_of_version_1_opens_whole(tmp_path):
    stored = Path(__file__).parent / "version1"
    shutil.copytree(stored, tmp_path, dirs_exist_ok=True)
    assert (
        GradingFolder(tmp_path / "graded").read_result("ben").problems[0].checks[1].counterexample
    )
    hashgrade("grade", "class", "--assignment", "assignment.yaml", "--out", "graded", cwd=tmp_path)
    now, then = (
        [row["score"] for row in grades(x / "graded").values()] for x in (tmp_path, stored)
    )
    assert now == then == ["4", "3"]
    for kept in ("graded/run.json", "graded/policy.yaml", "graded/cases/shelf.json"):
        assert (tmp_path / kept).read_bytes() == (stored / kept).read_bytes()
