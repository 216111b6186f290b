"""Files that each released format was stored as. Add to these, and never regenerate them."""

import shutil
from pathlib import Path

from course import RIGHT, changes, grades, hashgrade, scores, snapshot, write


def test_a_grading_folder_of_version_1_opens_whole(tmp_path):
    stored = Path(__file__).parent / "version1"
    shutil.copytree(stored, tmp_path, dirs_exist_ok=True)
    assert "To see it yourself" in hashgrade("student", "ben", "--out", tmp_path / "graded").stdout
    hashgrade("grade", "class", "--assignment", "assignment.yaml", "--out", "graded", cwd=tmp_path)
    now, then = (
        [row["score"] for row in grades(x / "graded").values()] for x in (tmp_path, stored)
    )
    assert now == then == ["4", "3"]
    for kept in ("graded/run.json", "graded/policy.yaml", "graded/cases/shelf.json"):
        assert (tmp_path / kept).read_bytes() == (stored / kept).read_bytes()


def test_a_class_graded_by_version_0_1_goes_on_without_its_download(tmp_path):
    stored, out = Path(__file__).parent / "class_of_0_1", tmp_path / "out"
    shutil.copytree(stored, out)
    said = hashgrade("grade", "--out", out).stdout
    assert "No grade moved" in said
    columns = "name", "score", "max_score", "raw_score", "late", "late_penalty", "adjustment"
    now, then = ([[row[x] for x in columns] for row in grades(y).values()] for y in (out, stored))
    assert now == then
    late = write(tmp_path / "late", {"HW_cy_attempt_2026-10-06-09-00-00_bloom_sizing.py": RIGHT})
    hashgrade("grade", late, "--out", out)
    assert scores(out) == {"ada": "20", "ben": "10.6", "cy": "18"}
    assert changes(out) == {"cy": ("", "18", "new attempt")}
    before, after = snapshot(stored), snapshot(out)
    del before["grades.csv"]  # the first run wrote the very same one
    assert set(before.values()) <= set(after.values())
    assert all(
        before[x] == after[x] for x in ("run.json", "policy.yaml", "cases/bloom_sizing.json")
    )


def test_a_kept_result_gives_way_silently_only_to_code_that_fares_alike(tmp_path):
    out = shutil.copytree(Path(__file__).parent / "class_of_0_1", tmp_path / "out")
    write(out, {"policy.yaml": (out / "policy.yaml").read_text() + "counts: best\n"})
    wrong = RIGHT.replace("** (k * n)", "** n")
    again = {f"HW_{x}_attempt_2026-10-07-09-00-00_bloom_sizing.py": wrong for x in ("ada", "ben")}
    hashgrade("grade", write(tmp_path / "again", again), "--out", out)
    assert scores(out) == {"ada": "20", "ben": "11.4"}
    flagged = {name: "another attempt's" in row["notes"] for name, row in grades(out).items()}
    assert flagged == {"ada": True, "ben": False}


def test_what_cannot_reach_a_kept_result_is_flagged(tmp_path):
    out = shutil.copytree(Path(__file__).parent / "class_of_0_1", tmp_path / "out")
    write(tmp_path, {"hw.yaml": "problems: [{problem: bloom_sizing, weight: 2, free: [rate]}]"})
    hashgrade("grade", "--out", out, "--assignment", tmp_path / "hw.yaml")
    rows = grades(out)
    assert rows["ada"]["notes"] == ""
    assert "earlier assignment" in rows["ben"]["notes"]
    assert "no change of a due date" in rows["ben"]["notes"]
