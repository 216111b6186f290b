"""Plays a term at random, beside a model that is too simple to be wrong in the same way."""

import json
import shutil
import tempfile
from contextlib import suppress
from itertools import count
from pathlib import Path
from unittest import mock

import pytest
from course import RIGHT, WRONG, changes, scores, snapshot, write, zipped
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test

from grader import storage
from grader.cli import run

STUDENTS = ["41", "42", "43"]
# Each piece of work, and its points with the check `rate` as it is, dropped, and free.
WORK = {
    "right": (RIGHT, {"": 10, "drop": 7.5, "free": 10}),
    "wrong": (WRONG, {"": 6, "drop": 4.2, "free": 6.5}),
    "no code": ("# soon", {"": 0, "drop": 0, "free": 2.5}),
}
# Whose attempt, on which day of October, and what. The due date is the 5th.
attempts = st.tuples(st.sampled_from(STUDENTS), st.integers(4, 8), st.sampled_from(list(WORK)))


class Killed(BaseException):
    pass


class Term(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.root = Path(tempfile.mkdtemp())
        self.out, self.numbers = self.root / "out", count()
        self.attempts, self.downloads, self.waiting = {}, [], []
        self.unfair, self.marks, self.edits = "", {}, []
        self.policy = {"counts": "latest", "withdrawn": [], "adjustments": []}
        self.published, self.results = {}, set()

    def teardown(self):
        """A new folder, given everything at once and backwards, ends with the same grades."""
        if self.downloads:
            self.grade()
            again = self.root / "again"
            shutil.copytree(self.out / "marks", again / "marks")
            shutil.copy(self.out / "policy.yaml", again)
            assert self.call(*reversed(self.downloads), out=again) == 0
            assert (again / "grades.csv").read_text() == (self.out / "grades.csv").read_text()
        shutil.rmtree(self.root)

    def call(self, *arguments, out=None):
        fixed = "--assignment", self.root / "hw.yaml", "--roster", self.root / "roster.csv"
        options = "--out", out or self.out, "--jobs", 1, "--seed", 1
        return run(["grade", *map(str, [*arguments, *fixed, *options])])

    def expected(self, student):
        own = [(day, work) for (who, day), work in self.attempts.items() if who == student]
        if student in self.policy["withdrawn"] or student not in self.marks:
            return ""
        worths = [
            (WORK[work][1][self.unfair] + self.marks[student]) * (1 - max(day - 5, 0) / 10)
            for day, work in sorted([x for x in own if x[1] != "no code"] or own)
        ] or [self.marks[student]]
        worth = max(worths) if self.policy["counts"] == "best" else worths[-1]
        adjustment = sum(x["points"] for x in self.policy["adjustments"] if x["student"] == student)
        return f"{max(0, round(worth + adjustment, 4)):g}"

    @initialize(
        first=st.lists(attempts, min_size=1, max_size=3),
        marked=st.sets(st.sampled_from(STUDENTS), min_size=1),
    )
    def begin(self, first, marked):
        write(self.root, {"roster.csv": "\n".join(["username", *STUDENTS])})
        self.change_spec("")
        self.edit_policy("latest", [], [])
        self.download(first)
        for student in sorted(marked):
            self.mark(student, 3)

    @rule(handed_in=st.lists(attempts, min_size=1, max_size=3))
    def download(self, handed_in):
        files = {}
        for student, day, work in handed_in:
            work = self.attempts.setdefault((student, day), work)
            files[f"HW_{student}_attempt_2026-10-0{day}-12-00-00_bloom_sizing.py"] = WORK[work][0]
        name = f"{next(self.numbers)}.zip"
        self.downloads.append(write(self.root, {name: zipped(files)}) / name)
        self.waiting.append(self.downloads[-1])

    @rule(
        counts=st.sampled_from(["latest", "best"]),
        withdrawn=st.lists(st.sampled_from(STUDENTS), max_size=1),
        adjusted=st.lists(st.tuples(st.sampled_from(STUDENTS), st.integers(-2, 2)), max_size=2),
    )
    def edit_policy(self, counts, withdrawn, adjusted):
        adjustments = [
            {"student": x, "points": points, "reason": "Appeal"} for x, points in adjusted
        ]
        self.policy = {"counts": counts, "withdrawn": withdrawn, "adjustments": adjustments}
        fixed = {"due": "2026-10-05 23:59", "timezone": "UTC", "late": {"percent_per_day": 10}}
        write(self.out, {"policy.yaml": json.dumps(self.policy | fixed)})

    @rule(student=st.sampled_from(STUDENTS), points=st.integers(0, 5))
    def mark(self, student, points):
        self.marks[student] = points
        write(self.out, {f"marks/{student}.csv": f"student,item,points\n{student},essay,{points}"})

    @rule(unfair=st.sampled_from(["", "drop", "free"]))
    def change_spec(self, unfair):
        self.unfair = unfair
        entry = {"problem": "bloom_sizing"} | ({unfair: ["rate"]} if unfair else {})
        assignment = {"problems": [entry], "manual": [{"id": "essay", "points": 5}]}
        write(self.root, {"hw.yaml": json.dumps(assignment)})

    @rule(name=st.sampled_from(["grades.csv", "report/index.html", "results/41.json"]))
    def scribble(self, name):
        if (self.out / name).exists():
            self.edits.append(f"a TA's note, number {next(self.numbers)}".encode())
            with (self.out / name).open("ab") as file:
                file.write(b"\n" + self.edits[-1])

    @rule()
    def preview(self):
        before = snapshot(self.out)
        assert self.call(*self.waiting, "--dry-run") == 0
        assert snapshot(self.out) == before

    @rule(writes=st.integers(0, 45))
    def get_killed(self, writes):
        """Every write is a rename, so these are all the states that a kill can leave."""
        left, real = iter(range(writes)), storage._replace

        def replace(partial, path):
            if next(left, None) is None:
                raise Killed
            real(partial, path)

        with suppress(Killed), mock.patch.object(storage, "_replace", replace):
            assert self.call(*self.waiting) == 0
            self.check_run()

    @rule()
    def grade(self):
        assert self.call(*self.waiting) == 0
        self.check_run()

    def check_run(self):
        self.waiting.clear()
        now = {student: self.expected(student) for student in STUDENTS}
        assert scores(self.out) == now
        explained = changes(self.out)
        for student, score in now.items():
            if score != (before := self.published.get(student, "")):
                assert explained[student][:2] == (before, score)
                assert explained[student][2] not in ("", "graded again")
        self.published = now
        files = snapshot(self.out)
        assert len(list(self.out.glob("record/attempts/*"))) == len(self.attempts)
        assert all(any(edit in content for content in files.values()) for edit in self.edits)
        assert self.results <= set(files.values())
        self.results |= {x for name, x in files.items() if name.startswith("results/")}


@pytest.mark.parametrize("terms", [2, pytest.param(30, marks=pytest.mark.slow)])
def test_nothing_is_lost_and_the_order_does_not_matter(terms):
    options = settings(
        max_examples=terms,
        stateful_step_count=14,
        suppress_health_check=list(HealthCheck),
        phases=[Phase.generate],  # shrinking a term takes many minutes
    )
    run_state_machine_as_test(Term, settings=options)
