"""The limits are the same amount of work on any machine, and on any system."""

import sys

import pytest
from course import RIGHT, check, check_source, write

from grader.sandbox import limits

FILE = "bloom_sizing.py"


def needing_set_up(seconds):
    """A correct solution, whose first statement takes this much CPU time."""
    return (
        "import time\ndef set_up():\n"
        f"    while time.process_time() < {seconds}: pass\n    return 1\n"
        "ONE = set_up()\n" + RIGHT.replace("max(1,", "max(ONE,")
    )


def patched(folder, code):
    """The environment of a grader that runs this code first. Workers do not inherit it."""
    return {"PYTHONPATH": str(write(folder / "patch", {"sitecustomize.py": code}))}


def on_a_machine(folder, slowdown):
    return patched(
        folder, f"from grader.sandbox import limits\nlimits.measure_slowdown = lambda: {slowdown}"
    )


def test_a_slower_machine_gets_longer_and_the_result_says_so(tmp_path):
    work = write(tmp_path / "work", {FILE: needing_set_up(2.2)})
    fast, slow = (check(work, env=on_a_machine(tmp_path / f"{x}", x)) for x in (1, 3))
    assert fast["score"] < slow["score"] == 10
    assert (fast["limits"]["statement_seconds"], slow["limits"]["statement_seconds"]) == (1.5, 4.5)


@pytest.mark.parametrize(("factor", "slowdown"), [(0.2, 1), (1.1, 1), (2.9, 3)])
def test_the_speed_is_measured_past_interruptions(monkeypatch, factor, slowdown):
    samples = iter([1, 1, 1, *[factor * limits.REFERENCE_SECONDS] * limits.SAMPLES])
    monkeypatch.setattr(limits, "_sample", lambda: next(samples))
    assert limits.measure_slowdown() == slowdown


def test_a_stopped_statement_keeps_its_output_and_takes_no_time_from_others(tmp_path):
    demo = "for i in range(2):\n    print('so far', end='')\n    while True: pass\n"
    result = check_source(tmp_path, "bloom_sizing", needing_set_up(0.7) + demo)
    assert (result["score"], result["output"], len(result["notes"])) == (10, "so far", 1)


@pytest.mark.parametrize("status", ["sleeping", "running"], ids=["as on macOS", "as on Windows"])
def test_sleep_is_told_from_work_whatever_the_system_says(tmp_path, status):
    env = patched(tmp_path, f"import psutil\npsutil.Process.status = lambda self: {status!r}")
    work = write(tmp_path / "work", {FILE: needing_set_up(1) + "time.sleep(9999)"})
    [problem] = check(work, "--portable", env=env)["problems"]
    [note] = problem["notes"]
    assert (problem["score"], "it waited without finishing" in note) == (10, True)


def test_the_stated_number_of_threads_start(tmp_path):
    start = (
        f"import threading\ngo = threading.Event()\nfor n in range({limits.MOST_THREADS}):\n"
        "    threading.Thread(target=go.wait, daemon=True).start()\n"
    )
    result = check_source(tmp_path, "bloom_sizing", start + RIGHT)
    assert (result["score"], result["notes"]) == (10, [])


def test_behind_a_launcher_the_real_interpreter_is_watched(tmp_path):
    # As a virtual environment's python.exe does, this starts Python as its child.
    launcher = write(tmp_path, {"python": f'#!/bin/sh\n"{sys._base_executable}" "$@"\nexit $?\n'})
    (launcher / "python").chmod(0o755)
    env = patched(tmp_path, f"import sys\nsys._base_executable = {str(launcher / 'python')!r}")
    work = write(tmp_path / "work", {FILE: RIGHT + "while True: pass"})
    [note] = check(work, "--portable", env=env)["problems"][0]["notes"]
    assert "it did not finish" in note


def test_a_file_that_the_system_refuses_to_name_costs_nothing(tmp_path):
    refusing = (
        "import pathlib\nreal = pathlib.Path.write_bytes\ndef write(self, data):\n"
        "    if '?' in str(self): raise OSError(22, 'Invalid argument')\n"
        "    return real(self, data)\npathlib.Path.write_bytes = write"
    )
    work = write(tmp_path / "work", {f"why?/{FILE}": RIGHT, "why?.txt": ""})
    assert check(work, "--portable", env=patched(tmp_path, refusing))["score"] == 10
