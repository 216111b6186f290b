import json
import os
import shutil
import signal
import socket
import subprocess
import sys
from pathlib import Path
from random import Random

import psutil
import pytest
from course import (
    COMMAND,
    RIGHT,
    ROOT,
    WRONG,
    grade_sizing,
    grades,
    hashgrade,
    in_bits,
    is_gone,
    refused,
    until,
    without_limits,
    write,
)

FILE = "bloom_sizing.py"
LOOPING = in_bits("while True: pass")


def results(out):
    return sorted(out.glob("results/*.json"))


@pytest.fixture(scope="module")
def students(tmp_path_factory):
    """A class, and the folder of a run that was left alone."""
    root = tmp_path_factory.mktemp("class")
    write(
        root / "in",
        {
            f"s{i:02}/{FILE}": LOOPING if i == 9 else [RIGHT, WRONG][i % 2] + f"# {i}"
            for i in range(40)
        },
    )
    grade_sizing(root / "in", root / "calm", "--seed", 3)
    return root / "in", root / "calm"


def start(folder, out, *options):
    command = [*COMMAND, "grade", folder, "--out", out, "--seed", "3", *options]
    return psutil.Popen(
        command,
        stderr=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        start_new_session=True,
        # A shell's background job ignores Ctrl-C, and hands that down.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


@pytest.mark.slow
def test_a_run_killed_at_random_points_resumes_to_the_same_grades(tmp_path, students):
    folder, calm = students
    rng = Random(1)
    for kill in (signal.SIGKILL, signal.SIGINT, signal.SIGKILL, signal.SIGTERM):
        goal = len(results(tmp_path)) + rng.randint(2, 5)
        run = start(folder, tmp_path, "--jobs", "2")
        until(lambda goal=goal: len(results(tmp_path)) >= goal)
        descendants = run.children(recursive=True)
        (os.killpg if kill == signal.SIGINT else os.kill)(run.pid, kill)
        assert b"Traceback" not in run.communicate()[1]
        until(lambda left=descendants: all(map(is_gone, left)), 20)
        assert all(json.loads(path.read_text()) for path in results(tmp_path))
    grade_sizing(folder, tmp_path)
    assert (tmp_path / "grades.csv").read_bytes() == (calm / "grades.csv").read_bytes()


@pytest.mark.slow
def test_a_full_disk_is_a_clear_message_and_the_run_resumes(tmp_path, students):
    folder, calm = students
    shutil.copytree(calm / "cases", tmp_path / "cases")
    # A limit on file size fails a write just as a full disk does.
    limited = (
        "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000)); from "
        "grader.cli import main; main()"
    )
    done = subprocess.run(
        [sys.executable, "-B", "-c", limited, "grade", folder, "--out", tmp_path, "--seed", "3"],
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2
    assert ".json: File too large" in done.stderr
    assert grade_sizing(folder, tmp_path) == grades(calm)


@pytest.mark.slow
def test_two_runs_into_one_folder_do_not_corrupt_it(tmp_path, students):
    folder, calm = students
    runs = [start(folder, tmp_path) for _ in range(2)]
    errors = [run.communicate()[1] for run in runs]
    assert all(
        run.returncode == 0 or b"another hashgrade" in text
        for run, text in zip(runs, errors, strict=True)
    )
    assert grades(tmp_path) == grades(calm)


def test_a_second_run_grades_only_what_changed(tmp_path):
    folder, out = (
        write(tmp_path / "in", {f"{name}/{FILE}": WRONG for name in "abc"}),
        tmp_path / "out",
    )
    spec = write(tmp_path, {"own.yaml": f"extends: bloom_sizing\nfile: {FILE}\n"}) / "own.yaml"

    def run(*options):
        return hashgrade("grade", folder, "--out", out, "--problem", spec, *options).stdout

    assert "3 graded" in run()
    seed, cases = (out / "run.json").read_text(), (out / "cases/own.json").stat().st_mtime_ns
    assert json.loads(seed)["seed"] > 2**50
    write(folder, {f"b/{FILE}": RIGHT})
    assert "1 graded, 2 unchanged" in run()
    assert "1 graded, 2 unchanged" in run("--student", "a")
    assert (out / "cases/own.json").stat().st_mtime_ns == cases
    spec.write_text(spec.read_text() + "checks: [{id: bits, points: 12}]")
    assert "3 graded" in run()
    assert (grades(out)["b"]["score"], (out / "run.json").read_text()) == ("20", seed)
    assert "no student `d`" in refused("grade", folder, "--out", out, "--student", "d")


def other_version(folder):
    shutil.copytree(ROOT / "grader", folder / "grader")
    for name in ("problems", "student_template"):
        shutil.copytree(ROOT / name, folder / name)
    with (folder / "grader/errors.py").open("a") as file:
        file.write("# another version\n")
    return {"PYTHONPATH": str(folder)}


def test_a_changed_grader_regrades_on_the_stored_cases(tmp_path):
    arguments = "grade", write(tmp_path / "in", {f"a/{FILE}": RIGHT}), "--out", tmp_path / "out"
    hashgrade(*arguments)
    drawn = (tmp_path / "out/cases/bloom_sizing.json").stat().st_mtime_ns
    env = other_version(tmp_path)
    with (tmp_path / "grader/judge/failure.py").open("a") as file:
        file.write("def meets(actual, expected): return False")
    said = hashgrade(*arguments, env=env, cwd=tmp_path / "in").stdout
    assert "1 graded" in said
    assert "new hashgrade" in said
    assert (tmp_path / "out/cases/bloom_sizing.json").stat().st_mtime_ns == drawn


@pytest.fixture
def dask(tmp_path):
    """Starts a scheduler and workers on loopback, and ends them."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    started = []

    def launch(*arguments, **env):
        program = [
            Path(sys.executable).with_name("dask"),
            *arguments,
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
        ]
        started.append(
            subprocess.Popen(
                program,
                cwd=write(tmp_path / "elsewhere", {}),
                env=os.environ | env,
                stderr=subprocess.DEVNULL,
            )
        )
        return started[-1]

    launch("scheduler", "--port", port)
    address = f"tcp://127.0.0.1:{port}"
    yield address, lambda **env: launch("worker", address, "--nthreads", "1", "--no-nanny", **env)
    for process in started:
        process.kill()
        process.wait()


@pytest.mark.slow
def test_a_cluster_gives_the_same_grades_even_if_a_worker_is_killed(tmp_path, students, dask):
    (folder, calm), (address, add_worker), out = students, dask, tmp_path / "out"
    workers = [add_worker(), add_worker()]
    run = start(folder, out, "--scheduler", address)
    until(
        lambda: (
            (len(results(out)) >= 8 and psutil.Process(workers[0].pid).children())
            or run.poll() is not None
        )
    )
    workers[0].kill()
    assert run.wait() == 0, run.stderr.read()
    there, here = ([json.loads(path.read_bytes()) for path in results(x)] for x in (out, calm))
    assert list(map(without_limits, there)) == list(map(without_limits, here))


@pytest.mark.slow
def test_a_worker_with_another_version_is_refused(tmp_path, students, dask):
    address, add_worker = dask
    add_worker(**other_version(tmp_path))
    assert "different version" in refused(
        "grade", students[0], "--out", tmp_path / "out", "--scheduler", address
    )


def test_slips_with_out_and_problem_are_refused_or_pointed_out(tmp_path):
    write(tmp_path, {f"a/ada/{FILE}": RIGHT, f"b/ben/{FILE}": RIGHT, "mine/grades.csv": "mine"})
    assert "not hashgrade's" in refused("grade", "a", "--out", "mine", cwd=tmp_path)
    assert "must not be" in refused("grade", "a", "--out", "a", cwd=tmp_path)
    assert (
        "NOBODY has a file"
        in hashgrade(
            "grade", "a", "--out", "out", "--problem", "fingerprinting", cwd=tmp_path
        ).stdout
    )
    assert (
        "on bloom_sizing: 2 graded" in hashgrade("grade", "b", "--out", "out", cwd=tmp_path).stdout
    )
