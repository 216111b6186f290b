"""Follow-through, mending and caps, on the real command."""

import json
import re
import runpy

import pytest
from course import (
    RIGHT,
    ROOT,
    check,
    check_source,
    edited,
    failures,
    grade_sizing,
    hashgrade,
    known,
    reference,
    status_of,
    write,
)

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import cached
from grader.spec.loading import built_in_ids, load_problem
from grader.spec.starters import starter_of


def graded(sandbox, name, source):
    suite = cached(load_problem(name), 0, sandbox)
    return grade_problem(Submission({f"{name}.py": source.encode()}), suite, sandbox)


def test_later_checks_run_and_find_the_other_bug(tmp_path):
    source = known("linear_probing", "no_wrap_around").replace("self._size -= 1", "pass")
    result = check_source(tmp_path, "linear_probing", source)
    shown = [x["mistake"] for x in failures(result) if not x["same_as"]]
    assert shown == ["no_wrap_around", "size_not_lowered"]
    assert "skipped" not in status_of(result).values()
    assert any(x["status"] == "passed" and x["set_aside"] for x in result["checks"])


def test_unrelated_bugs_in_one_class_are_each_shown(sandbox):
    source = known("universal_family", "length_not_checked")
    source = re.sub(r"tuple\(rng.randrange\(n\) for .*", "(rng.randrange(n),) * length", source)
    shown = [check.id for check in graded(sandbox, "universal_family", source).complaints]
    assert {"needs_right_length", "uniform_coefficients"} <= set(shown)


@pytest.mark.parametrize("name", built_in_ids())
def test_stubs_score_nothing(sandbox, name):
    for body in ("pass", "return 0", "return []", "return True", "raise ValueError"):
        source = starter_of(load_problem(name)).replace("raise NotImplementedError", body)
        source = re.sub(r'(?s)(def __init__.*?""".*?"""\n +)return \S+', r"\1pass", source)
        assert (body, graded(sandbox, name, source).score) == (body, 0)


def with_method(name, method, body):
    """The reference, where `old` is the method that it had."""
    interface = next(iter(load_problem(name).interface.values()))
    place = f"{interface.class_name}.{method}"
    return f"{reference(name)}\nold = {place}\ndef new(self, key):\n    {body}\n{place} = new\n"


@pytest.mark.parametrize(
    ("name", "method", "body"),
    [
        ("linear_probing", "find", "return old(self, key) is not None"),
        ("linear_probing", "find", "return misspelt"),
        ("linear_probing", "find", "return None if old(self, key) else self._slots[None]"),
        ("linear_probing", "find", "__import__('os')._exit(1)"),
        ("bloom_filter", "__contains__", "return True"),
    ],
)
def test_a_useless_lookup_costs_the_same_however_it_fails(sandbox, name, method, body):
    result = graded(sandbox, name, with_method(name, method, body))
    stub = graded(sandbox, name, with_method(name, method, "pass"))
    assert len(result.complaints) == 1
    assert 7 <= result.score == stub.score <= 8


def test_a_remove_that_answers_yes_or_no_is_still_judged_by_what_it_does(sandbox):
    source = with_method("chaining", "remove", "return old(self, key) is not None")
    result = graded(sandbox, "chaining", source)
    assert len(result.complaints) == 1 and result.score >= 8.5
    idle = with_method("chaining", "remove", "return self.find(key) is not None")
    assert graded(sandbox, "chaining", idle).score <= 7.5


@pytest.mark.parametrize(
    ("line", "is_flagged"),
    [
        ("self._bits[position] == 1", True),
        ("self._bits[position] == 1\n    def __repr__(self): pass", True),
        ("self.bits_[position] = 1", True),
        ("return\n    def add(self, item): pass", False),
        ("raise NotImplementedError\n    def add(self, item): raise NotImplementedError", False),
    ],
    ids=["a slip", "a slip beside a stub of its own", "a crash", "a stub", "not started"],
)
def test_a_fault_that_holds_up_much_is_flagged_unless_it_is_a_stub(sandbox, line, is_flagged):
    source = edited("bloom_filter", "self._bits[position] = 1", line)
    result = graded(sandbox, "bloom_filter", source)
    assert result.score == 5
    assert any("keeps much of bloom_filter" in x for x in result.attention) == is_flagged


def test_a_generator_in_place_of_a_list_is_flagged(sandbox):
    source = edited("fingerprinting", "return codes", "return (code for code in codes)")
    [doubt, *_] = graded(sandbox, "fingerprinting", source).attention
    assert "<a generator object>" in doubt


def test_a_lookup_with_one_bug_for_misses_and_one_for_hits_is_told_both(sandbox):
    body = "return key, old(self, key) or {}[0]"
    result = graded(sandbox, "chaining", with_method("chaining", "find", body))
    named = [check.mistake for check in result.complaints]
    assert named == ["missing_key_mishandled", "returns_wrong_thing"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "storage"), [("linear_probing", "[EMPTY] * capacity"), ("bloom_filter", "[0] * m")]
)
def test_storage_that_all_objects_share_is_charged_once(sandbox, name, storage):
    shared = f"SHARED.extend(({storage})[len(SHARED) :]) or SHARED"
    result = graded(sandbox, name, edited(name, storage, shared) + "\nSHARED = []\n")
    assert [check.mistake for check in result.complaints] == ["shared_state"]
    assert 8 <= result.score <= 9


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("fingerprinting", "code * base + ord(character)", "code * base - ord(character)"),
        ("fingerprinting", "return codes", "return codes[:-1] or codes"),
        ("table_sizing", "(1 if found else 2)) / 2", "(1 if found else 2)) / 3"),
        ("bloom_sizing", "return (1 - still_zero) ** k", "pass"),
    ],
)
def test_a_check_that_runs_into_a_charged_function_is_no_new_mistake(sandbox, name, old, new):
    assert len(graded(sandbox, name, edited(name, old, new)).complaints) == 1


def test_a_missing_refusal_is_not_put_down_to_a_wrong_value(sandbox):
    source = edited("table_sizing", "(1 if found else 2)) / 2", "(1 if found else 2)) / 3")
    source += "\nold = max_load\ndef max_load(scheme, hit, miss):\n"
    source += "    return old(scheme.replace('cuckoo', 'linear'), hit, miss)\n"
    shown = [check.id for check in graded(sandbox, "table_sizing", source).complaints]
    assert shown == ["probes", "refusals"]


@pytest.mark.slow
def test_shared_storage_in_one_class_excuses_nothing_in_another(sandbox):
    shared = "= SHARED.setdefault(capacity, [EMPTY] * capacity)"
    source = edited("rehashing", "] = [EMPTY] * capacity", f"] {shared}") + "\nSHARED = {}\n"
    result = graded(sandbox, "rehashing", source.replace("< 1 / 8 and", "< 1 / 9 and"))
    named = [check.mistake for check in result.complaints if check.mistake]
    assert named == ["shared_state", "resizes_too_late"]


def test_needs_in_an_authors_check_still_skips(tmp_path):
    spec = "extends: bloom_sizing\nchecks: [{id: hashes, needs: [bits]}]"
    write(tmp_path, {"mine.yaml": spec, "work/mine.py": known("bloom_sizing", "bits_rounded_down")})
    [result] = check(tmp_path / "work", "--problem", tmp_path / "mine.yaml")["problems"]
    assert [status_of(result)[x] for x in ("hashes", "bits_refusals")] == ["skipped", "passed"]


@pytest.mark.parametrize(
    ("old", "new", "said", "score"),
    [
        ("def insert", "def insret", "rename insret to insert", 9),
        ("def __len__", "def _len_", "rename _len_ to __len__", 9),
        ("def __init__", "def __int__", "rename __int__ to __init__", 9),
        ("class ChainingTable", "class Chaining_table", "rename Chaining_table to Chain", 9),
        ("if stored == key:", "if stored == key  # equal", "add the missing colon", 9),
        ("if stored == key:", "if stored = key:", "write == to compare", 9),
        ("chain.insert(0, (key, value))", "chain.insert(0, (key, value)", "add the missing )", 9),
        ("        return self._size\n", "        return the size\n", "error in __len__", 8),
    ],
)
def test_a_slip_is_mended_for_a_deduction(sandbox, old, new, said, score):
    result = graded(sandbox, "chaining", edited("chaining", old, new))
    assert (result.score, said in result.attention[-1]) == (score, True)
    assert sum(check.score for check in result.checks) == pytest.approx(score)


def test_mending_fails_the_self_check_and_an_assignment_can_turn_it_off(tmp_path):
    write(
        tmp_path, {"in/ada/bloom_sizing.py": RIGHT.replace("def optimal_bits", "def optimalBits")}
    )
    said = hashgrade("check", tmp_path / "in/ada", codes=(1,)).stdout
    assert "rename optimalBits to optimal_bits" in " ".join(said.split())
    assert "rename" in grade_sizing(tmp_path / "in", tmp_path / "out")["ada"]["notes"]
    write(tmp_path, {"hw.yaml": "problems: [bloom_sizing]\nmend: false"})
    assert check(tmp_path / "in/ada", "--assignment", tmp_path / "hw.yaml")["score"] < 7


def test_correct_work_is_never_mended(sandbox):
    source = reference("chaining").replace("def find", "def find_key")
    source = source.replace("self._size = 0", "self._size, self.find = 0, self.find_key")
    assert graded(sandbox, "chaining", source).score == 10


def test_missing_the_point_is_capped_and_flagged(sandbox):
    result = graded(sandbox, "chaining", known("chaining", "view_is_made_up"))
    assert (result.score, "earns at most 2" in result.attention[0]) == (2, True)


def test_any_real_number_is_a_float_and_a_wrong_type_gets_no_hint_about_logic(sandbox):
    exact = "from fractions import Fraction\n" + RIGHT.replace(
        "return (1 -", "return Fraction((1 -"
    )
    assert graded(sandbox, "bloom_sizing", exact.rstrip() + ")").score == 10
    as_float = RIGHT.replace("return ceil(", "return 1.0 * ceil(")
    assert "has to be an int" in graded(sandbox, "bloom_sizing", as_float).complaints[0].hint


def test_a_naive_method_has_the_time_that_it_needs(sandbox):
    naive = (
        "from math import factorial\n"
        "def all_distinct_probability(balls, bins):\n"
        "    return 0 if balls > bins else factorial(bins) // factorial(bins - balls) / bins**balls"
    )
    assert graded(sandbox, "balls_and_bins", reference("balls_and_bins") + naive).score == 10


def test_verify_holds_a_solution_to_its_range(tmp_path):
    edits = {"wrong": {"a": [["ceil(-", "int(-"]]}, "scores": {"a": [0, 5]}}
    write(tmp_path, {"bloom_sizing.py": RIGHT, "wrong/bloom_sizing.yaml": json.dumps(edits)})
    said = hashgrade("verify", "--problem", "bloom_sizing", "--reference", tmp_path, "--seeds", 1)
    assert "it scores 9, not 0 to 5" in said.stdout


@pytest.mark.slow
def test_scores_are_near_the_fair_marks(sandbox):
    """Each file's first line has its model-labelled kind, fair mark and mistakes."""
    tally = runpy.run_path(str(ROOT / "tools/fair_marks.py"))["tally"](sandbox)
    for aim, least in [
        ("are within 2 points", 80),
        ("bugs are named, in solutions with two or three", 40),
    ]:
        met, count = tally.pop(aim)
        assert met >= 0.9 * count and count >= least, aim
    assert len(tally) == 4 and all(met == count for met, count in tally.values()), tally
