"""Every printed program fails on the faulty solution and passes on correct ones."""

from pathlib import Path

import pytest
from course import (
    CORE,
    EVERY_PROBLEM,
    check_source,
    edited,
    failures,
    hashgrade,
    known,
    passes,
    write,
)

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import cached
from grader.spec.loading import load_problem
from grader.verify.catalogue import known_solutions


@pytest.mark.parametrize("name", EVERY_PROBLEM)
def test_programs_tell_faulty_from_correct(tmp_path, sandbox, name):
    problem = load_problem(name)
    suite = cached(problem, 0, sandbox)
    solutions = known_solutions(problem)
    right = write(tmp_path / "right", {problem.file: known(name, "clever")})
    model = write(tmp_path / "model", {problem.file: solutions[0].source})
    wrongs = [solution for solution in solutions if solution.kind == "wrong"]
    # The other problems use the same kinds of check, so a sample of theirs will do.
    for wrong in wrongs if name in CORE else wrongs[::5]:
        result = grade_problem(Submission({problem.file: wrong.source.encode()}), suite, sandbox)
        folder = write(tmp_path / wrong.name, {problem.file: wrong.source})
        complaints = result.complaints
        assert complaints, wrong.name
        assert not wrong.mistake or wrong.mistake in {c.mistake for c in result.checks}
        # No program can show a dodge, or what was mended.
        for check in (x for x in complaints if x.max_score):
            program = check.counterexample
            assert "grader" not in program
            assert not passes(program, folder), (wrong.name, program)
            assert passes(program, model), (wrong.name, program)
            assert passes(program, right), (wrong.name, program)


@pytest.mark.parametrize("seed", range(3))
def test_the_duplicate_after_a_deleted_slot_takes_at_most_five_operations(tmp_path, seed):
    mistake = "insert_takes_deleted_slot_too_early"
    result = check_source(
        tmp_path, "linear_probing", known("linear_probing", mistake), "--seed", seed
    )
    for failure in failures(result):
        assert failure["mistake"] == mistake
        calls = [
            line for line in failure["counterexample"].split("\n") if "t." in line or "(t)" in line
        ]
        assert 4 <= len(calls) <= 5
        assert "Key" not in failure["counterexample"]


def test_one_mistake_is_one_complaint_that_fits_80_columns(tmp_path):
    write(
        tmp_path,
        {"linear_probing.py": known("linear_probing", "insert_takes_deleted_slot_too_early")},
    )
    text = hashgrade("check", tmp_path).stdout
    assert text == (Path(__file__).parent / "duplicate.txt").read_text()
    assert text.count("FAILED:") == 1
    assert max(map(len, text.split("\n"))) <= 80


@pytest.mark.parametrize("seed", [2, 5])
def test_what_the_contract_leaves_open_is_not_tried(tmp_path, seed):
    absent = "        if position is None:\n"
    halve = (
        "            if 8 * self._size < len(self._chains) > self._smallest:\n                "
        "self._resize(len(self._chains) // 2)\n"
    )
    source = edited("rehashing", absent, absent + halve)
    assert check_source(tmp_path, "rehashing", source, "--seed", seed)["score"] == 10
