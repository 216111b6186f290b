"""What went wrong on real courses' code. The inputs are made up to show the same faults."""

import pytest
from course import ROOT, passes, reference, write

from grader.errors import InputError
from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import cached
from grader.spec.loading import load_problem
from grader.verify.catalogue import known_solutions

EXAMPLES = ROOT / "examples"
OWN_HASH = """
class Table:
    def __init__(self, size=10):
        self.slots = [None] * size
    def path(self, key):
        return [(key + i) % len(self.slots) for i in range(len(self.slots))]
    def where(self, key):
        for at in self.path(key):
            if self.slots[at] is None: return None
            if self.slots[at] != "gone" and self.slots[at][0] == key: return at
    def put(self, key, value):
        at = self.where(key)
        if at is None: at = next((x for x in self.path(key) if self.slots[x] in (None, "gone")), None)
        if at is None: raise OverflowError
        self.slots[at] = key, value
    def get(self, key):
        at = self.where(key)
        return None if at is None else self.slots[at][1]
    def drop(self, key):
        at = self.where(key)
        if at is not None: self.slots[at] = "gone"
"""  # noqa: E501
SPEC = """
extends: linear_probing
interface:
  table:
    insert: t.put(key, value)
    find: t.get(key)
    remove: t.drop(key)
    remove_returns: false
    size: null
    view: null
    keys: int
    invalid_raises: null
"""
SIZED = SPEC + "    new: Table(capacity)\n"


@pytest.fixture
def graded(sandbox, tmp_path):
    def grade(spec, source, **files):
        """`spec` is a path or YAML. Returns the result, and the mistakes that it names."""
        if isinstance(spec, str):
            spec = write(tmp_path, {"own.yaml": spec, **files}) / "own.yaml"
        problem = load_problem(str(spec))
        submission = Submission({problem.file: source.encode()})
        result = grade_problem(submission, cached(problem, 0, sandbox), sandbox)
        return result, [check.mistake for check in result.complaints]

    return grade


def solution(spec, name="reference"):
    return next(x.source for x in known_solutions(load_problem(str(spec))) if x.name == name)


def changed(source, old, new):
    assert old in source
    return source.replace(old, new)


MAP, GROWING = EXAMPLES / "hash_map/hash_map.yaml", EXAMPLES / "growing_map/hash_map.yaml"
WRAPPED = """
class HashMap:
    def __init__(self, capacity, function): self.d, self.function = {}, function
    def put(self, key, value): self.d[key] = value
    def get(self, key): return self.d.get(key)
    def remove(self, key): self.d.pop(key, None)
    def contains_key(self, key): return key in self.d
    def get_size(self): return len(self.d)
"""


@pytest.mark.parametrize("call", ["", "self.function(key); "])
def test_a_wrapped_dict_is_not_the_table_asked_for(graded, call):
    result, named = graded(GROWING, changed(WRAPPED, "self.d[key] =", f"{call}self.d[key] ="))
    assert named == ["ignores_the_hash"]
    assert result.score == pytest.approx(0.2 * result.max_score)
    assert result.attention


def test_linear_probing_for_quadratic_shows_in_the_order_of_the_keys(graded, tmp_path):
    result, named = graded(MAP, solution(MAP, "wrong_probe_sequence"))
    assert set(named) == {"wrong_probe_sequence"}
    assert result.score <= result.max_score / 2
    program, helper = result.complaints[0].counterexample, load_problem(str(MAP)).helpers
    for name, is_right in [("wrong_probe_sequence", False), ("reference", True)]:
        folder = write(tmp_path / name, {"hash_map.py": solution(MAP, name), **helper})
        assert passes(program, folder) == is_right


def test_an_insert_that_does_not_resize_is_costed(graded):
    result, named = graded(MAP, solution(MAP, "searches_too_far"))
    assert named == ["searches_too_far"]
    assert result.complaints[0].ran.startswith("t.put(")


COMPARED = f"""
title: A map
statement: See the handout.
file: hash_map.py
helpers: [{MAP.parent}/course_helpers.py]
reference: {MAP.parent}/reference
functions: [HashMap]
checks:
  - id: agrees
    title: It agrees
    kind: compare
    given: {{key: {{text: abcdefgh, size: [1, 4]}}, value: {{int: [0, 99]}}}}
    run: t = HashMap(11, sum_of_letters)
    updates: ["t.put(key, value)", t.remove(key)]
    queries: [t.get(key), t.get_size(), t.get_capacity(), t.empty_buckets()]
  - id: clears
    title: clear works
    kind: compare
    given: {{key: {{text: abcdefgh, size: [1, 4]}}, value: {{int: [0, 99]}}}}
    run: t = HashMap(11, sum_of_letters)
    updates: ["t.put(key, value)", t.remove(key), t.clear()]
    queries: [t.get(key), t.get_size(), t.get_capacity(), t.empty_buckets()]
"""


def test_compare_at_its_defaults(graded):
    assert graded(COMPARED, solution(MAP))[0].score == 2
    never_grows = changed(solution(MAP), "self.table_load() >= 0.5", "False")
    for source in (never_grows, solution(MAP, "resize_brings_back_removed_keys")):
        assert graded(COMPARED, source)[0].checks[0].status == "failed"
    result, _ = graded(COMPARED, solution(MAP, "freed_slot_not_counted"))
    [complaint] = result.complaints
    calls = [call.partition("(")[0] for call in complaint.ran.split("; ")]
    assert calls == ["t = HashMap", "t.put", "t.remove", "t.empty_buckets"]
    assert result.checks[1].status == "passed"
    assert "from course_helpers import sum_of_letters" in complaint.counterexample


@pytest.mark.parametrize("load", ["self._size", "sum(1 for _ in self)"])
@pytest.mark.slow
def test_a_probe_that_misses_free_slots_is_shown_on_a_few_keys(graded, tmp_path, load):
    source = changed(solution(MAP, "probing_misses_free_slots"), "self._size /", f"{load} /")
    result, named = graded(MAP, source)
    assert "probing_misses_free_slots" in named
    [hang] = [check for check in result.complaints if check.status == "timeout"]
    assert hang.counterexample.count("t.put(") <= 6
    assert "for key in" not in hang.counterexample or len(hang.counterexample) < 500
    folder = write(tmp_path / "own", {"hash_map.py": source, **load_problem(str(MAP)).helpers})
    assert not passes(hang.counterexample, folder)


def test_a_resize_that_moves_deleted_entries(graded):
    name = "resize_brings_back_removed_keys"
    assert graded(MAP, solution(MAP, name))[1] == [name]


@pytest.mark.parametrize(
    ("old", "new", "mistake"),
    [
        ('self.slots[at] = "gone"', "self.slots[at] = None", "search_stops_at_deleted_slot"),
        ("(key + i) % len(self.slots)", "key % len(self.slots) + i", "no_wrap_around"),
        ("if at is None: at =", "at =", "insert_never_checks_for_key"),
        ("raise OverflowError", "return", "overflow_not_reported"),
    ],
)
@pytest.mark.slow
def test_a_table_with_its_own_hash_and_no_size_or_view_is_diagnosed(graded, old, new, mistake):
    assert graded(SIZED, changed(OWN_HASH, old, new))[1] == [mistake]


def test_a_fixed_capacity_and_an_insert_that_returns_false(graded):
    spec = SPEC + "    new: Table()\n    capacity: 10\n"
    assert graded(spec, OWN_HASH)[1] == []
    assert graded(SPEC + "    new: Table()\n", OWN_HASH)[1] == []
    assert graded(spec, changed(OWN_HASH, "size=10", "size=9"))[1] != []
    spec, source = (
        spec + "    full_returns: false\n",
        OWN_HASH.replace("raise OverflowError", "return False"),
    )
    assert graded(spec, source)[1] == []
    assert graded(spec, changed(source, "return False", "return True"))[1] == [
        "overflow_not_reported"
    ]
    silent = changed(source, "return False", "return")
    assert graded(spec.replace("full_returns: false", "full_returns: null"), silent)[1] == []


def test_a_check_that_tests_nothing_is_left_out_with_a_word(tmp_path, capsys):
    spec = "extends: chaining\ninterface: {table: {remove: null}}"
    problem = load_problem(str(write(tmp_path, {"own.yaml": spec}) / "own.yaml"))
    assert not [check.id for check in problem.checks if "remov" in check.id]
    assert "counts_after_removals" in capsys.readouterr().err


def test_a_filter_that_hashes_for_itself_is_pointed_to_its_base(tmp_path):
    spec = "extends: bloom_filter\ninterface: {filter: {new: 'BloomFilter(n, p)'}}"
    with pytest.raises(InputError, match="extend sized_bloom_filter"):
        load_problem(str(write(tmp_path, {"own.yaml": spec}) / "own.yaml"))


@pytest.mark.parametrize("key", ['f"user{i}"', 'f"user{i % 10**4}"'])
def test_a_sum_of_bytes_does_not_pass_by_the_luck_of_the_keys(graded, key):
    spec = f"""
title: A filter
statement: See the handout.
functions: [position]
checks:
  - {{id: rate, title: It errs rarely, kind: error_rate, gives: bits, items: 100, rate: 0.05,
     key: '{key}', settings: [{{m: 2000, k: 1}}], run: '[[position(key, m) for key in keys]]'}}
"""
    assert graded(spec, "def position(key, m): return hash(key) % m")[0].score == 1
    assert graded(spec, "def position(key, m): return sum(key.encode()) % m")[0].score == 0


@pytest.mark.parametrize("name", ["not_random__constant", "too_few_members"])
def test_a_family_of_one_or_four_functions_fails(graded, name):
    spec = EXAMPLES / "universal.yaml"
    assert graded(spec, solution(spec, name))[1] == [name.partition("__")[0]]


SEARCH = "extends: string_search\nstatement: x\nfunctions: [look]\nterms:\n  search: look(pattern, text)\n  answer: "  # noqa: E501


@pytest.mark.parametrize(
    ("answer", "code"), [("positions", "found"), ("bool(positions)", "len(found) > 0")]
)
def test_a_search_in_any_signature_is_spoken_of_by_its_own_name(graded, answer, code):
    source = (
        "def look(pattern, text):\n"
        "    sums, n = [0], len(pattern)\n"
        "    for x in text: sums.append(sums[-1] + ord(x))\n"
        "    wanted = sum(map(ord, pattern))\n"
        "    likely = [i for i in range(len(text) - n + 1) if sums[i + n] - sums[i] == wanted]\n"
        "    found = [i for i in likely if text.startswith(pattern, i)]\n"
        f"    return {code}"
    )
    assert graded(SEARCH + answer, source)[1] == []
    result, named = graded(SEARCH + answer, changed(source, "range(len", "range(1, len"))
    assert named == ["first_window_missed"]
    assert result.checks[0].title.startswith("look finds")
    assert "modulus" not in result.checks[0].counterexample


def test_two_faults_of_a_search_are_both_shown(graded):
    spec = EXAMPLES / "rabin_karp.yaml"
    both = changed(
        solution(spec, "short_text_not_handled"), " and text[i : i + width] == pattern", ""
    )
    assert graded(spec, both)[1] == ["short_text_not_handled", "match_not_verified"]


def test_a_key_that_was_never_found_or_stored_is_not_blamed_on_a_later_step(graded):
    late = changed(solution(MAP), "table_load() >= 0.5", "table_load() > 0.6")
    assert "resize_loses_keys" not in graded(MAP, late)[1]
    short = changed(reference("linear_probing"), "range(capacity)", "range(capacity - 1)")
    named = graded("extends: linear_probing\ninterface: {table: {view: null}}", short)[1]
    assert named and not {"size_not_lowered", "full_table_cannot_update"} & set(named)


def test_a_family_that_is_nearly_universal_scores_no_less_than_a_broken_one(graded):
    spec = EXAMPLES / "universal.yaml"
    near = changed(solution(spec), "randrange(PRIME)", "0")
    broken = changed(solution(spec), "randrange(1, PRIME), randrange(PRIME)", "randrange(1, m), 0")
    assert 10 > graded(spec, near)[0].score >= graded(spec, broken)[0].score


def test_work_done_for_a_print_is_a_doubt(graded):
    noisy = changed(
        solution(MAP), "self._size += 1", "self._size += 1; print(sum(1 for _ in self))"
    )
    assert "prints" in graded(MAP, noisy)[0].attention[0]


@pytest.mark.parametrize("least", [5, 16])
def test_no_table_below_min_capacity_is_tried(graded, least):
    spec = f"extends: linear_probing\ninterface: {{table: {{min_capacity: {least}}}}}"
    for name, mistakes in [("reference", []), ("update_moves_key", ["update_moves_key"])]:
        source = changed(solution("linear_probing", name), "capacity < 1:", f"capacity < {least}:")
        assert graded(spec, source)[1] == mistakes
