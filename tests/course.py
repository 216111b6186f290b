"""What the tests share: the real command, and solutions to hand to it."""

import csv
import io
import json
import os
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import psutil
import pytest
import warm

from grader.intake.archives import tarfile
from grader.spec.loading import built_in_ids, load_problem
from grader.verify.catalogue import known_solutions

ROOT = Path(__file__).parents[1]
COMMAND = [sys.executable, "-m", "grader"]
CORE = ["chaining", "linear_probing", "universal_ip", "bloom_sizing", "bloom_filter"]
QUICK = ["bloom_sizing"]
# For tests of every problem: all but one wait for `make test-slow`.
EVERY_PROBLEM = [
    pytest.param(name, marks=[] if name in QUICK else pytest.mark.slow) for name in built_in_ids()
]


def hashgrade(*arguments, cwd=None, env=None, codes=(0, 1)):
    if env is None and warm.IS_POSSIBLE:
        done = warm.run(list(map(str, arguments)), cwd)
    else:
        done = subprocess.run(
            [*COMMAND, *map(str, arguments)],
            capture_output=True,
            encoding="utf-8",
            cwd=cwd,
            env=os.environ | (env or {}),
            stdin=subprocess.DEVNULL,
        )
    assert done.returncode in codes, done.stdout + done.stderr
    assert "Traceback" not in done.stderr
    return done


def refused(*arguments, **options):
    """The message of a call that must be turned down."""
    return hashgrade(*arguments, codes=(2,), **options).stderr


def check(path, *arguments, **options):
    return json.loads(hashgrade("check", path, "--json", "-", *arguments, **options).stdout)


def reference(problem):
    return (ROOT / "reference" / f"{problem}.py").read_text()


def known(problem, name):
    return next(k.source for k in known_solutions(load_problem(problem)) if k.name == name)


def edited(problem, old, new):
    source = reference(problem)
    assert source.count(old) == 1
    return source.replace(old, new)


def write(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def check_source(folder, problem, source, *arguments, **others):
    """The one problem's result for this source."""
    write(folder, {f"{problem}.py": source} | {f"{name}.py": x for name, x in others.items()})
    return check(folder, "--problem", problem, *arguments)["problems"][0]


def in_bits(line):
    """The sizing solution, with this line in `optimal_bits`. If that fails, it earns 7."""
    return edited("bloom_sizing", "    return ceil(", f"    {line}\n    return ceil(")


def failures(problem_result):
    return [c for c in problem_result["checks"] if c["status"] not in ("passed", "skipped")]


def status_of(problem_result):
    return {c["id"]: c["status"] for c in problem_result["checks"]}


def passes(program, folder):
    """Whether a counterexample runs clean in this folder, with no grader to import."""
    command = [sys.executable, "-S", "-B", "-c", program]
    return subprocess.run(command, cwd=folder, capture_output=True, input=b"").returncode == 0


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(files, compression="gz"):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=f"w:{compression}") as archive:
        for name, content in files.items():
            data = content.encode() if isinstance(content, str) else content
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return buffer.getvalue()


def notebook(*cells, **fields):
    """Code cells from strings, and other cells from (kind, text)."""
    pairs = [("code", cell) if isinstance(cell, str) else cell for cell in cells]
    listed = [
        {"cell_type": kind, "id": "same", "source": text.splitlines(True)} for kind, text in pairs
    ]
    return json.dumps({"nbformat": 4, "cells": listed} | fields)


def grades(out):
    with (out / "grades.csv").open(encoding="utf-8", newline="") as file:
        return {row["student"]: row for row in csv.DictReader(file)}


def scores(out):
    return {student: row["score"] for student, row in grades(out).items()}


def cells(path, delimiter=","):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter=delimiter))


def changes(out):
    return {student: tuple(rest) for student, *rest in cells(out / "changes.csv")[1:]}


def snapshot(folder):
    files = [path for path in folder.rglob("*") if path.is_file() and path.name != ".lock"]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def without_limits(result):
    """They follow the machine's speed, which is never quite the same twice."""
    return result | {"limits": None}


def until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def grade_sizing(submissions, out, *arguments, **options):
    """Grade the quickest problem, and return the rows of grades.csv."""
    hashgrade(
        "grade", submissions, "--out", out, "--problem", "bloom_sizing", *arguments, **options
    )
    return grades(out)


RIGHT = reference("bloom_sizing")
# With four slips, it earns 6 of 10.
WRONG = (
    RIGHT.replace("** (k * n)", "** n")
    .replace("max(1, ", "max(0, ")
    .replace("0 < p < 1:", "0 < p <= 1:")
    .replace("if m < 1 or n < 1:", "if m < 0 or n < 1:")
)
