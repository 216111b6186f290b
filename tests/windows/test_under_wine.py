"""The commands on Windows CPython. `make test-windows` sets Wine up, and runs these."""

import json
import os
import shutil
import subprocess

import psutil
import pytest
from course import (
    RIGHT,
    ROOT,
    WRONG,
    grades,
    hashgrade,
    in_bits,
    is_gone,
    notebook,
    until,
    write,
    zipped,
)

pytestmark = pytest.mark.windows
HOME = ROOT / "build/wine"
PYTHON = ["wine", HOME / "python/python.exe"]
WINE = {
    "WINEPREFIX": str(HOME / "prefix"),
    "WINEDLLOVERRIDES": "mscoree=;mshtml=",
    "WINEDEBUG": "-all",
    "LC_ALL": "C.UTF-8",
}
FILE = "bloom_sizing.py"


def start(folder, *arguments):
    # Wine's Python starts only with pipes for all three streams.
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return psutil.Popen([*PYTHON, *map(str, arguments)], cwd=folder, env=os.environ | WINE, **pipes)


def run(folder, *arguments, code=0):
    process = start(folder, *arguments)
    said, errors = (x.decode("cp1252", "replace") for x in process.communicate(b""))
    assert (process.returncode, "Traceback" in errors) == (code, False), said + errors
    return said


@pytest.fixture(scope="module", autouse=True)
def _one_wine_server():
    """Otherwise each call waits for the server that it started to end."""
    quiet = {"env": os.environ | WINE, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    subprocess.run(["wineserver", "--persistent"], **quiet)
    subprocess.run(["wine", "wineboot"], **quiet)
    yield
    subprocess.run(["wineserver", "--kill"], **quiet)


def test_a_student_starts_checks_and_runs_pytest(tmp_path):
    assert run(tmp_path, "-c", "import sys; print(sys.platform)").strip() == "win32"
    run(tmp_path, "-m", "grader", "init", "Zoë's work", "--problem", "bloom_sizing")
    work = tmp_path / "Zoë's work"
    assert "is not started" in run(work, "-m", "grader", "check", code=1)
    write(work, {FILE: WRONG})
    assert "Total: 6/10" in run(work, "-m", "grader", "check", code=1)
    assert "4 failed, 3 passed" in run(work, "-m", "pytest", code=1)
    write(work, {FILE: "print('李雷')\n" + RIGHT + "input()"})
    assert "Total: 10/10" in run(work, "-m", "grader", "check")
    assert "7 passed" in run(work, "-m", "pytest")


def test_unruly_and_oddly_named_work_is_graded(tmp_path):
    uses_data = "from lib.one import ONE\n" + RIGHT.replace("max(1,", "max(ONE,")
    files = {
        f"looping/{FILE}": in_bits("while True: pass"),
        f"sleeping/{FILE}": in_bits("import time; time.sleep(9999)"),
        f"crashing/{FILE}": in_bits("import os; os._exit(3)"),
        f"odd files/{FILE}": RIGHT,
        **{f"odd files/{name}": "x" for name in ["why?.txt", "Icon\r", "aux.txt", "a:b", "dot."]},
        f"odd folder/a*b/{FILE}": uses_data,
        "odd folder/a*b/lib/one.py": "ONE = int(open('n.txt').read())",
        "odd folder/a*b/n.txt": "1",
        "李雷/hw.ipynb": notebook(RIGHT),
        **{f"{name}/{FILE}": RIGHT for name in ["con", "who?", "ada"]},
        f"Ada/{FILE}": WRONG,
    }
    write(tmp_path, {"class.zip": zipped(files)})
    run(tmp_path, "-m", "grader", "grade", "class.zip", "--out", "out", "--jobs", 2)
    scores = {name: row["score"] for name, row in grades(tmp_path / "out").items()}
    unruly = dict.fromkeys(["looping", "sleeping", "crashing"], "7") | {"Ada": "6"}
    assert scores == {name.partition("/")[0]: "10" for name in files} | unruly
    results = [json.loads(x.read_bytes()) for x in (tmp_path / "out/results").iterdir()]
    assert sorted(result["student"] for result in results) == sorted(scores)
    assert "it waited without finishing" in (tmp_path / "out/results/sleeping.json").read_text()
    assert "it did not finish" in (tmp_path / "out/results/looping.json").read_text()
    run(tmp_path, "-m", "grader", "student", "odd files", "--out", "out", "--files", "files")
    assert len(list((tmp_path / "files").glob("*/*"))) == 6


def test_the_demo_class_gets_the_grades_that_it_gets_on_linux(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path, dirs_exist_ok=True)
    call = "grade", "class", "--assignment", "assignment.yaml", "--seed", 1, "--out"
    hashgrade(*call, "linux", cwd=tmp_path)
    run(tmp_path, "-m", "grader", *call, "windows")
    assert grades(tmp_path / "windows") == grades(tmp_path / "linux")
    assert grades(tmp_path / "windows")["ada"]["score"] == "60"


def test_a_file_that_is_open_elsewhere_does_not_stop_the_run(tmp_path):
    call = "-m", "grader", "grade", "in", "--out", "out"
    run(write(tmp_path, {f"in/ada/{FILE}": WRONG}), *call)
    excel = start(tmp_path, "-c", "f = open('out/grades.csv'); print(flush=True); input()")
    excel.stdout.readline()
    said = run(write(tmp_path, {f"in/ben/{FILE}": RIGHT}), *call)
    excel.communicate(b"\n")
    assert "grades.csv IS OUT OF DATE" in " ".join(said.split())
    [other] = (tmp_path / "out").glob("grades-*.csv")
    assert "ben,,10" in other.read_text()
    assert ">ben<" in (tmp_path / "out/report/index.html").read_text()
    run(tmp_path, *call)
    assert list(grades(tmp_path / "out")) == ["ada", "ben"]


def test_a_worker_ends_with_a_grader_that_is_killed(tmp_path):
    spec = "extends: bloom_sizing\nchecks: [{id: bits, seconds: 60}]"
    mark = f"open({'Z:' + str(tmp_path / 'running')!r}, 'w').close(); 10**10**10"
    write(tmp_path, {"slow.yaml": spec, "slow.py": in_bits(mark)})
    before = set(psutil.pids())
    grader = start(tmp_path, "-m", "grader", "check", "--problem", "slow.yaml")
    until((tmp_path / "running").exists)
    # Wine's processes are not each other's children.
    [worker] = [
        process
        for process in psutil.process_iter(["cmdline", "environ"])
        if process.pid not in before
        and "from inside.serving" in " ".join(process.info["cmdline"] or [])
        and "python.exe" in process.info["cmdline"][0]
    ]
    grader.kill()
    try:
        until(lambda: is_gone(worker), 30)
    finally:
        if not is_gone(worker):
            worker.kill()
