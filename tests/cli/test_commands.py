import csv
import json
import os
import subprocess
import sys

import pytest
from course import CORE, ROOT, check, hashgrade, known, reference, refused, without_limits, write

from grader.spec.loading import built_in_ids


def test_list_and_show():
    assert [line.split()[0] for line in hashgrade("list").stdout.splitlines()] == built_in_ids()
    statement = hashgrade("show", "linear_probing").stdout
    assert "OverflowError" in statement
    assert "Keys offer only" in statement


def test_init_then_check_then_solve(tmp_path):
    hashgrade("init", tmp_path, "--problem", "chaining", "--problem", "bloom_sizing")
    assert hashgrade("check", tmp_path).returncode == 1
    write(tmp_path, {f"{name}.py": reference(name) for name in CORE})
    hashgrade("init", tmp_path, "--problem", "chaining", "--problem", "bloom_sizing")
    done = hashgrade("check", cwd=tmp_path)
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "Total: 20/20")
    assert [p["id"] for p in check(tmp_path / "chaining.py")["problems"]] == ["chaining"]


def test_one_file_brings_the_neighbours_that_it_imports(tmp_path):
    source = reference("bloom_sizing").replace("from math import", "from mine import")
    write(tmp_path, {"bloom_sizing.py": source, "mine.py": "from math import *", "chaining.py": ""})
    result = check(tmp_path / "bloom_sizing.py")
    assert result["score"] == result["max_score"] == 10


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["show", "chainning"], "did you mean `chaining`"),
        (["check", "nowhere"], "nowhere"),
        (["check", "."], "found no file for any problem"),
        (["check", ".", "--problem", "own.yaml"], "own.yaml: no such file"),
        (["grade", ".", "--out", "out"], "no submission"),
    ],
)
def test_a_wrong_call_exits_2_and_says_why(tmp_path, arguments, said):
    assert said in refused(*arguments, cwd=tmp_path)


def test_a_fault_of_the_graders_own_exits_3_and_is_no_zero(tmp_path):
    write(tmp_path / "class", {"ada/bloom_sizing.py": reference("bloom_sizing")})
    broken = (
        "from grader.judge import grading; grading.find = None; from grader.cli import main; main()"
    )
    for arguments in (["check", "class/ada"], ["grade", "class", "--out", "out", "--jobs", "1"]):
        assert (
            subprocess.run([sys.executable, "-c", broken, *arguments], cwd=tmp_path).returncode == 3
        )
    [row] = csv.DictReader((tmp_path / "out/grades.csv").open())
    assert row["score"] == ""


@pytest.mark.slow
def test_grades_do_not_depend_on_jobs_load_or_ci_and_leave_no_file(tmp_path):
    demo, before = ROOT / "examples/class", sorted((ROOT / "examples/class").rglob("*"))

    def graded(name, *options, **env):
        hashgrade(
            "grade", demo, "--out", tmp_path / name, "--seed", 7, *options, cwd=tmp_path, env=env
        )
        return [
            without_limits(json.loads(path.read_text()))
            for path in sorted((tmp_path / name).glob("results/*"))
        ]

    calm = graded("calm", "--jobs", 1, CI="")
    hogs = [subprocess.Popen([sys.executable, "-c", "while True: pass"]) for _ in range(2)]
    try:
        busy = graded("busy", "--jobs", 4, CI="true", PYTHONHASHSEED="5")
    finally:
        for hog in hogs:
            hog.kill()
            hog.wait()
    assert calm == busy
    assert [result["student"] for result in calm] == ["ada", "ben", "chidi", "dana"]
    assert calm[0]["score"] == 50
    assert sorted(demo.rglob("*")) == before
    assert sorted(os.listdir(tmp_path)) == ["busy", "calm"]


def test_statistical_feedback_shows_measured_expected_and_histogram(tmp_path):
    write(tmp_path, {"universal_ip.py": known("universal_ip", "ends_at_half_weight")})
    text = " ".join(hashgrade("check", tmp_path).stdout.split())
    for part in (
        "Expected about",
        "Instead there were",
        "# measured, | expected",
        "half as often",
    ):
        assert part in text


def test_another_tools_assignment_file_does_not_stop_a_named_problem(tmp_path):
    write(tmp_path, {"assignment.yaml": "not: [even valid", "chaining.py": reference("chaining")})
    done = hashgrade("check", tmp_path, "--problem", "chaining", codes=(0,))
    assert "Warning: using built-in problems" in done.stderr
    assert "assignment.yaml:" in refused("check", tmp_path)


def test_cases_fresh_and_from_the_cache_give_the_same_result(tmp_path):
    folder = write(
        tmp_path / "work", {"chaining.py": known("chaining", "keys_compared_by_identity")}
    )
    fresh, cached = (check(folder, env={"XDG_CACHE_HOME": str(tmp_path)}) for _ in range(2))
    assert without_limits(fresh) == without_limits(cached)
