"""Whatever keys an interface combines, a filter that keeps that contract gets full marks."""

from contextlib import suppress
from pathlib import Path
from random import Random

import pytest
from contracts import graded, own_problem
from course import reference

from grader.errors import InputError

FILTER = Path(__file__).with_name("any_filter.py").read_text()
SIZED = ["n=n, p=p", "m=m, k=k", "n=n, p=p, seed=seed", "m=m, k=k, seed=seed"]
# For each key: the chance that it is set, and what to.
OPTIONS = {
    "keys": (0.6, ["int", "str"]),
    "capacity": (0.2, [5, 16, 101, 3001]),
    "min_capacity": (0.3, [2, 5]),
    "remove": (0.4, ["t.remove(key)"]),
    "remove_raises": (0.5, ["KeyError", "LookupError"]),
    "invalid_raises": (0.3, [None, "LookupError"]),
    "find": (0.1, ["key in t"]),
    "size": (0.1, ["sum(t.cells)"]),
}


def problem_of(base, contract, folder, **more):
    return own_problem({"extends": base, "interface": {"filter": contract}} | more, folder)


def any_contract(base, rng):
    contract = {key: rng.choice(x) for key, (odds, x) in OPTIONS.items() if rng.random() < odds}
    if base == "sized_bloom_filter":
        return contract | {"new": f"Filter({rng.choice(SIZED)})"}
    is_fixed = "capacity" in contract or rng.random() < 0.15
    new = "Filter(hash_fns=hash_fns)" if is_fixed else "Filter(capacity, hash_fns)"
    return {"remove_raises": None} | contract | {"new": new, "view": rng.choice([None, "t.cells"])}


def complaints(base, problem, contract, sandbox, seed=0, source=FILTER):
    contract = contract | {"highest_count": 1 if base == "bloom_filter" else 15}
    source = reference(base) + source.replace("CONTRACT = {}", f"CONTRACT = {contract!r}")
    return [check.message for check in graded(problem, source, seed, sandbox).complaints]


@pytest.mark.slow
@pytest.mark.parametrize("base", ["bloom_filter", "counting_bloom", "sized_bloom_filter"])
@pytest.mark.parametrize("seed", range(5))
def test_a_filter_that_keeps_any_contract_gets_full_marks(sandbox, tmp_path, base, seed):
    rng, problem = Random(f"{base} {seed}"), None
    while problem is None:
        with suppress(InputError):
            problem = problem_of(base, contract := any_contract(base, rng), tmp_path)
    assert complaints(base, problem, contract, sandbox, seed) == [], contract


def test_little_is_assumed_of_a_number_of_positions_that_is_not_known(sandbox, tmp_path, capsys):
    base, contract = "counting_bloom", {"new": "Filter(hash_fns=hash_fns)", "view": None}
    contract |= {"remove_raises": "KeyError"}
    problem = problem_of(base, contract, tmp_path)
    assert "no `capacity` says which keys collide" in capsys.readouterr().err
    assert {"remembers", "filters_are_independent"} <= {check.id for check in problem.checks}
    for size in (8, 9, 64):
        assert complaints(base, problem, contract | {"capacity": size}, sandbox) == []
    yes_unless_empty = FILTER.replace("return all(", "return any(self.cells) or all(")
    assert complaints(base, problem, contract, sandbox, source=yes_unless_empty) != []

    problem = problem_of(base, contract | {"capacity": 64}, tmp_path)
    assert complaints(base, problem, contract, sandbox) == []
    assert complaints(base, problem, contract | {"capacity": 63}, sandbox) != []


@pytest.mark.parametrize("contains", ["key in t", None])
def test_an_operation_that_a_filter_lacks_is_named_and_never_run(
    sandbox, tmp_path, capsys, contains
):
    base, contract = "counting_bloom", {"new": "Filter(capacity, hash_fns)", "view": "t.cells"}
    contract |= {"remove_raises": "KeyError", "contains": contains, "find": "t.x", "size": "t.y"}
    own = {"id": "own", "title": "Own", "kind": "model", "operations": ["insert", "size"]}
    problem = problem_of(base, contract, tmp_path, checks=[own | {"aims": ["apart"]}])
    said = capsys.readouterr().err
    assert "names `find`" in said and "names `size`" in said and "leaves out own" in said
    assert ("there is no `contains`" in said) == (contains is None)
    assert complaints(base, problem, contract, sandbox) == []


@pytest.mark.parametrize("setting", [{"twins": 1e-6}, {"screen": {"keys": 40}}])
def test_collisions_cannot_be_counted_from_verdicts(tmp_path, setting):
    check = {"id": "false_positive_rate", "settings": [{"n": 1000, "p": 0.02} | setting]}
    with pytest.raises(InputError, match="need `gives: bits`"):
        problem_of("sized_bloom_filter", {}, tmp_path, checks=[check])
