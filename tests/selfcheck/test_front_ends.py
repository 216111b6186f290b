import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from course import COMMAND, RIGHT, WRONG, hashgrade, write

FILE = "bloom_sizing.py"
ATTACK = "::error::mine\\n ::set-output name=x::y\\r##[error]mine\\x00\\ud800<b>```"
HOSTILE = RIGHT.replace(
    "    return ceil(",
    f'    print("{ATTACK}")\n    raise KeyError("x") if 0 else Exception("{ATTACK}")\n    '
    "return ceil(",
)


def run_pytest(folder, *options):
    return subprocess.run(
        [sys.executable, "-m", "pytest", *options], cwd=folder, capture_output=True, text=True
    )


def commands_in(log):
    return [
        line for line in re.split(r"[\r\n]", log) if line.lstrip().startswith("::") or "##[" in line
    ]


@pytest.mark.slow
def test_pytest_runs_each_check_as_a_test(tmp_path):
    hashgrade("init", tmp_path, "--problem", "bloom_sizing")
    write(tmp_path, {FILE: RIGHT.replace("** (k * n)", "** n")})
    text = run_pytest(tmp_path).stdout
    for part in ("1 failed, 6 passed", "Each item sets k bits", "Total: 9/10"):
        assert part in text
    assert "1 failed in" in run_pytest(tmp_path, "--lf").stdout.replace(", 6 deselected", "")
    assert "2 passed, 5 deselected" in run_pytest(tmp_path, "-k", "bits").stdout
    assert "1 failed, 2 passed" in run_pytest(tmp_path, "-x").stdout
    assert run_pytest(tmp_path, "assignment.yaml::bloom_sizing::hashes").returncode == 0
    write(tmp_path, {FILE: RIGHT.replace("def optimal_bits", "def optimalBits")})
    assert "rename optimalBits" in run_pytest(tmp_path).stdout
    write(tmp_path, {FILE: HOSTILE})
    assert commands_in(run_pytest(tmp_path, "-rA").stdout) == []


def test_in_other_projects_the_plugin_does_and_imports_nothing(tmp_path):
    probe = (
        "import sys\ndef test(): assert [m for m in sys.modules if m.startswith('grader.')] == "
        "['grader.pytest_plugin']"
    )
    write(tmp_path, {"assignment.yaml": "somebody: else", "test_it.py": probe})
    assert " 1 passed in" in run_pytest(tmp_path).stdout


def test_watch_checks_again_after_a_save(tmp_path):
    write(tmp_path, {FILE: WRONG})
    command = [*COMMAND, "check", "--watch", "--json", "result.json"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as watcher:
        totals = (line.strip() for line in watcher.stdout if line.startswith("Total"))
        try:
            assert next(totals) == "Total: 6/10"
            write(tmp_path, {FILE: RIGHT})
            assert next(totals) == "Total: 10/10"
        finally:
            watcher.kill()


STEPS = """
title: Steps
statement: See the handout.
functions: [step]
helpers: [course.py]
checks: [{id: a, title: A, kind: examples, examples: [step(1) == 2]}]
"""


def test_watch_sees_an_edit_to_the_courses_helper(tmp_path):
    files = {"steps.yaml": STEPS, "course.py": "STEP = 1"}
    write(tmp_path, files | {"steps.py": "from course import STEP\ndef step(x): return x + STEP"})
    command = [*COMMAND, "check", "--watch", "--problem", "steps.yaml"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as watcher:
        totals = (line.strip() for line in watcher.stdout if line.startswith("Total"))
        try:
            assert next(totals) == "Total: 1/1"
            write(tmp_path, {"course.py": "STEP = 5"})
            assert next(totals) == "Total: 0/1"
        finally:
            watcher.kill()


def test_a_kept_result_goes_when_a_file_that_the_adapter_imports_changes(tmp_path):
    adapter = "adapter: |\n  import steps\n  from bloom_sizing import optimal_hashes\n"
    adapter += "  def step(x): return x + optimal_hashes(1, 2)"
    spec = STEPS.replace("helpers: [course.py]", adapter)
    files = {"steps.yaml": spec, "steps.py": "def step(x): return x"}
    call = "check", "--problem", "steps.yaml", "--problem", "bloom_sizing"
    for source, total in [(RIGHT, "11/11"), (WRONG, "6/11")]:
        write(tmp_path, files | {FILE: source})
        assert f"Total: {total}" in hashgrade(*call, cwd=tmp_path).stdout


def test_on_github_only_our_own_commands_are_issued(tmp_path):
    write(tmp_path, {f"a,b/{FILE}": HOSTILE.replace("** (k * n)", "** n")})
    env = {"GITHUB_ACTIONS": "true", "GITHUB_STEP_SUMMARY": str(tmp_path / "summary.md")}
    done = hashgrade("check", "a,b", "--junit", "report.xml", cwd=tmp_path, env=env)
    issued = commands_in(done.stdout + done.stderr)
    assert [line.partition(",title")[0] for line in issued] == [
        f"::error file=a%2Cb/{FILE},line={n}" for n in (11, 29)
    ]
    assert "##[" not in done.stdout
    assert "##[" not in hashgrade("check", "a,b", "--json", "-", cwd=tmp_path).stdout
    assert "````text" in (tmp_path / "summary.md").read_text()
    cases = list(ElementTree.parse(tmp_path / "report.xml").iter("testcase"))
    assert [case[0].tag for case in cases[:3]] == ["error", "system-out", "failure"]
    assert "\\x00\\ud800<b>" in cases[0][0].text
    assert len({re.sub(r"\W|_", "", case.get("name")) for case in cases}) == 7


def test_the_pass_mark_sets_the_exit_code(tmp_path):
    write(tmp_path, {FILE: WRONG})
    assert [hashgrade("check", tmp_path, "--pass-mark", mark).returncode for mark in (60, 61)] == [
        0,
        1,
    ]
