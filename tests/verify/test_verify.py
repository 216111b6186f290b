import shutil
from pathlib import Path

import pytest
from course import CORE, EVERY_PROBLEM, RIGHT, ROOT, WRONG, hashgrade, reference, refused, write
from course import known as known_source

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import cached
from grader.spec.loading import STARTERS, built_in_ids, load_problem
from grader.spec.starters import generate, solution_path
from grader.verify.catalogue import known_solutions

EXAMPLES = [
    *sorted(ROOT.glob("examples/*_map/*_map.yaml")),
    *(ROOT / f"examples/{name}.yaml" for name in ("bloom", "universal", "rabin_karp")),
]
# Model-written from the docs alone. Each wrong solution is model-labelled by its file name.
COURSES = sorted(ROOT.glob("tests/spec/courses/*/*.yaml"))


@pytest.mark.parametrize("name", EVERY_PROBLEM)
def test_verify_is_clean(name):
    done = hashgrade(
        "verify",
        "--problem",
        name,
        "--seed",
        1,
        "--seeds",
        3 if name == "bloom_sizing" else 1,
        "--jobs",
        1,
    )
    assert done.returncode == 0, done.stdout
    assert "the rule of" not in done.stdout
    assert "a correct solution fails with probability" in done.stdout


@pytest.mark.parametrize("name", built_in_ids())
def test_each_problem_is_complete_and_its_starter_in_step(name):
    problem = load_problem(name)
    solutions = known_solutions(problem)
    assert sum(known.kind == "correct" for known in solutions) >= 3
    assert len({known.mistake for known in solutions} - {None}) >= (12 if name in CORE else 4)
    assert (STARTERS / problem.file).read_text() == generate(problem, solution_path(problem))
    assert problem.max_score == 10


@pytest.mark.slow
@pytest.mark.parametrize("spec", EXAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_examples_are_verified(spec):
    done = hashgrade("verify", "--problem", spec, "--seeds", 1)
    assert (done.returncode, "Note:" in done.stderr) == (0, False), done.stdout + done.stderr


def test_the_examples_are_short():
    whole = "".join(path.read_text() for path in ROOT.glob("examples/hash_map/*.yaml"))
    assert len(whole.splitlines()) < 80
    assert all(len(path.read_text().splitlines()) < 15 for path in EXAMPLES[-3:])


@pytest.mark.slow
@pytest.mark.parametrize("spec", COURSES, ids=lambda path: path.stem)
def test_courses_written_from_the_docs_alone_are_diagnosed(sandbox, spec):
    problem = load_problem(str(spec))
    suite = cached(problem, 0, sandbox)
    for known in known_solutions(problem):
        result = grade_problem(Submission({problem.file: known.source.encode()}), suite, sandbox)
        assert (result.score == result.max_score) == (known.kind == "correct"), known.name
        if known.mistake:
            assert {x.mistake for x in result.checks} - {None} == {known.mistake}, known.name


def test_verify_reports_each_sort_of_miss(tmp_path):
    source = reference("bloom_sizing")
    write(
        tmp_path,
        {
            "bloom_sizing.py": source,
            "correct/bloom_sizing/not_really.py": source.replace("ceil(-", "int(-"),
            "wrong/bloom_sizing/harmless.py": source,
            "wrong/bloom_sizing/sign_lost.py": source.replace("ceil(-", "round(-"),
        },
    )
    done = hashgrade("verify", "--problem", "bloom_sizing", "--reference", tmp_path, "--seeds", 1)
    assert done.returncode == 1
    for miss in (
        "failed bits",
        "it gets full marks",
        "diagnosed as bits_rounded_to_nearest",
        "no wrong solution fails the check rate",
    ):
        assert miss in done.stdout


def test_an_edit_that_no_longer_applies_is_an_error(tmp_path):
    shutil.copytree(ROOT / "reference/wrong", tmp_path / "wrong")
    write(
        tmp_path,
        {"bloom_sizing.py": reference("bloom_sizing").replace("return ceil(", "return  ceil(")},
    )
    assert "bloom_sizing.yaml:3:" in refused(
        "verify", "--problem", "bloom_sizing", "--reference", tmp_path
    )


def test_every_built_in_mistake_has_a_wrong_solution_named_for_it():
    problems = list(map(load_problem, [*built_in_ids(), *map(str, EXAMPLES + COURSES)]))
    named = {known.mistake for problem in problems for known in known_solutions(problem)}
    assert {name for problem in problems for name in problem.mistake_ids} - named == set()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "caught", "needs_a_thousand_keys"),
    [
        ("chaining", "appends_at_back", "recursion_too_deep"),
        ("linear_probing", "update_moves_key", "gives_up_too_soon__in_a_long_cluster"),
    ],
)
def test_verify_says_what_the_drawn_cases_catch_alone(name, caught, needs_a_thousand_keys):
    said = hashgrade("verify", "--problem", name, "--seeds", 1).stdout
    drawn = {line.split()[0]: line.split()[-1] for line in said.splitlines() if " wrong " in line}
    assert (drawn[caught], drawn[needs_a_thousand_keys]) == ("1/1", "0/1")
    assert list(drawn.values()).count("0/1") <= 2


def test_a_rule_that_raises_is_reported(tmp_path):
    spec = "extends: bloom_sizing\nmistakes: [{id: odd, checks: [rate], when: m / 0, explain: Odd}]"
    write(
        tmp_path,
        {"mine.yaml": spec, "reference/mine.py": RIGHT, "reference/wrong/mine/x.py": WRONG},
    )
    said = hashgrade("verify", "--problem", tmp_path / "mine.yaml", "--seeds", 1).stdout
    assert "MISS the rule of the mistake odd raised ZeroDivisionError" in said


@pytest.mark.slow
@pytest.mark.parametrize("name", [*CORE, "robin_hood", "cuckoo"])
def test_solutions_written_from_the_statement_alone_are_diagnosed(sandbox, name):
    """unseen/ holds model-written solutions, each model-labelled by its file name."""
    suite = cached(load_problem(name), 0, sandbox)
    paths = sorted((Path(__file__).parent / "unseen" / name).glob("*.py"))
    assert paths
    for path in paths:
        result = grade_problem(Submission({f"{name}.py": path.read_bytes()}), suite, sandbox)
        label = path.stem.partition("__")[0]
        assert (result.score == result.max_score) == (label == "correct"), path.name
        if label not in ("correct", "unnamed"):
            assert {check.mistake for check in result.checks} - {None} == {label}, path.name


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "mistake", "seed"),
    [
        ("adversarial_keys", "waits_for_one_bucket", 5),
        ("linear_probing", "search_stops_at_deleted_slot", 6),
        ("shift_deletion", "leaves_deleted_mark", 6),
        ("shift_deletion", "wrong_probe_sequence", 14),
    ],
)
def test_a_mistake_is_named_alone_on_a_seed_with_awkward_cases(sandbox, name, mistake, seed):
    submission = Submission({f"{name}.py": known_source(name, mistake).encode()})
    result = grade_problem(submission, cached(load_problem(name), seed, sandbox), sandbox)
    assert {check.mistake for check in result.checks} - {None} == {mistake}
