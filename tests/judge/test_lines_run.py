"""A failure points at the student's own lines."""

import difflib

import pytest
from course import check_source, edited, failures, known, reference

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import cached
from grader.spec.loading import load_problem
from grader.verify.catalogue import known_solutions


def edited_lines(right, wrong):
    matcher = difflib.SequenceMatcher(None, right.split("\n"), wrong.split("\n"), autojunk=False)
    changes = [x for x in matcher.get_opcodes() if x[0] != "equal"]
    # Where lines were only taken out, the ones on either side stand for them.
    return {
        line
        for *_, start, end in changes
        for line in (range(start + 1, end + 1) or (start, start + 1))
    }


@pytest.mark.slow
def test_the_lines_hold_an_edited_one_for_most_wrong_tables(sandbox):
    hits = []
    for name in ("chaining", "linear_probing", "quadratic_probing", "double_hashing"):
        problem = load_problem(name)
        suite = cached(problem, 0, sandbox)
        for wrong in (x for x in known_solutions(problem) if x.kind == "wrong"):
            result = grade_problem(
                Submission({problem.file: wrong.source.encode()}), suite, sandbox
            )
            ran = {line for check in result.complaints for line in check.lines_run}
            hits.append(bool(ran & edited_lines(reference(name), wrong.source)))
    assert sum(hits) >= 0.85 * len(hits), (sum(hits), len(hits))


def test_the_step_that_did_the_damage_is_shown_and_not_the_one_that_met_it(tmp_path):
    source = known("linear_probing", "remove_empties_slot")
    failure = failures(check_source(tmp_path, "linear_probing", source))[0]
    assert failure["ran"].startswith("t.find(")
    assert (failure["blamed"], failure["file"]) == ("t.remove(1)", "linear_probing.py")
    assert edited_lines(reference("linear_probing"), source) <= set(failure["lines_run"])
    assert source.split("\n")[failure["last_line"] - 1].strip().startswith("return")
    assert [step["went_wrong"] for step in failure["steps"]] == [False, False, False, True, False]


def test_a_branch_that_did_not_run_is_not_listed(tmp_path):
    source = edited("bloom_sizing", "ceil(-", "int(-")
    failure = failures(check_source(tmp_path, "bloom_sizing", source))[0]
    ran = [source.split("\n")[line - 1] for line in failure["lines_run"]]
    assert "int(-" in ran[-1]
    assert not any("raise" in line for line in ran)


def test_a_missing_value_is_said_plainly_with_a_short_program(tmp_path):
    source = known("universal_ip", "zero_never_drawn")
    failure = failures(check_source(tmp_path, "universal_ip", source))[0]
    assert failure["actual"].startswith("0 never came up in ")
    assert int(failure["expected"].split()[1]) >= 50
    assert len(failure["counterexample"].strip().split("\n")) <= 10
