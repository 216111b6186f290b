"""Whatever keys an interface combines, a table that keeps that contract gets full marks."""

from contextlib import suppress
from random import Random

import pytest
from contracts import BASES, HASH, graded, own_problem, problem_of, source_of
from course import reference

from grader.errors import InputError

GROWTH = {"before": "load >= 0.5", "to": "next_prime(2 * capacity)"}
# For each key: the chance that it is set, and what to.
OPTIONS = {
    "keys": (0.7, ["int", "str"]),
    "hash": (0.3, [HASH]),
    "capacity": (0.25, [5, 7, 13, 101, 3001]),
    "min_capacity": (0.3, [2, 3, 8, 17, 50]),
    "grows": (0.3, [True]),
    "growth": (0.15, [GROWTH, GROWTH | {"start": "next_prime(capacity)"}, GROWTH | {"start": 11}]),
    "find": (0.1, [None]),
    "remove": (0.15, [None]),
    "size": (0.2, [None]),
    "view": (0.3, [None]),
    "contains": (0.5, ["t.has(key)"]),
    "find_raises": (0.3, ["KeyError"]),
    "remove_raises": (0.3, ["KeyError"]),
    "remove_returns": (0.3, [False]),
    "full_returns": (0.3, [False, None, -1]),
    "invalid_raises": (0.2, [None]),
    "none_values": (0.3, [True]),
    "clear": (0.4, ["t.start(len(t.cells))"]),
    "resize": (0.3, ["t.resize(capacity)"]),
    "items": (0.4, ["t.pairs()"]),
    "iterate": (0.3, ["(key for key, _ in t.pairs())"]),
    "slot_count": (0.5, ["len(t.cells)"]),
    "load": (0.3, ["t.size / len(t.cells)"]),
    "empty_slots": (0.3, ["t.empty_slots()"]),
    "probe_order": (0.3, [True]),
}


def any_contract(rng):
    contract = {"model": rng.choice(list(BASES)), "size": "t.size", "view": "t.cells"}
    contract |= {key: rng.choice(x) for key, (odds, x) in OPTIONS.items() if rng.random() < odds}
    arguments = [] if "capacity" in contract or rng.random() < 0.15 else ["capacity"]
    if rng.random() < 0.6:
        arguments.append("hash_fn=hash_fn")
        if contract["model"] == "double" and rng.random() < 0.6:
            arguments.append("step_fn=step_fn")
    if arguments[:1] == ["capacity"] and contract.get("growth", {}).get("start") == 11:
        contract["growth"] = GROWTH
    return contract | {"new": f"Table({', '.join(arguments)})"}


def any_problem(rng, folder):
    """The first contract that is accepted. Many are refused, as they should be."""
    while True:
        with suppress(InputError):
            contract = any_contract(rng)
            return problem_of(contract, folder), contract


def complaints(problem, contract, seed, sandbox):
    result = graded(problem, source_of(contract), seed, sandbox)
    return [check.message for check in result.complaints]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_a_table_that_keeps_any_contract_gets_full_marks(sandbox, tmp_path, seed):
    problem, contract = any_problem(Random(seed), tmp_path)
    assert complaints(problem, contract, seed, sandbox) == [], contract


@pytest.mark.parametrize(
    "contract",
    [
        {"model": "quadratic", "clear": "t.start(len(t.cells))", "resize": "t.resize(capacity)"},
        {"model": "linear", "grows": True},
        {"model": "chaining", "growth": GROWTH | {"start": 11}, "resize": "t.resize(capacity)"},
    ],
    ids=["few keys fit", "any keys may collide", "start is not for resizing"],
)
def test_nothing_is_assumed_of_a_capacity_that_is_not_known(sandbox, tmp_path, contract):
    calls = {"new": "Table(hash_fn=hash_fn)", "size": "t.size", "slot_count": "len(t.cells)"}
    contract = contract | calls | {"keys": "int"}
    assert complaints(problem_of(contract, tmp_path), contract, 0, sandbox) == []


@pytest.mark.parametrize(
    "new", ["Table(capacity)", "Table(capacity, hash_fn)", "Table(capacity, hash_fn, step_fn)"]
)
def test_a_known_hash_says_nothing_of_the_step(sandbox, tmp_path, new):
    contract = {"model": "double", "new": new, "hash": HASH, "keys": "int"}
    contract |= {"size": "t.size", "view": "t.cells"}
    assert complaints(problem_of(contract, tmp_path), contract, 0, sandbox) == []


@pytest.mark.parametrize(
    ("contract", "advice"),
    [
        ({"grows": True}, "must choose its own functions"),
        ({"new": "Table(capacity, hash_fn)"}, "take capacity, hash_fn and other_fn"),
        ({"new": "Table(hash_fn, other_fn)"}, "take capacity, hash_fn and other_fn"),
    ],
)
def test_a_cuckoo_table_that_nobody_could_write_is_refused(tmp_path, contract, advice):
    with pytest.raises(InputError, match=advice):
        problem_of(contract | {"model": "cuckoo"}, tmp_path)


def test_a_large_table_of_fixed_size_is_not_filled_from_one_home(sandbox, tmp_path):
    contract = {"model": "linear", "new": "Table()", "keys": "int", "capacity": 10_007}
    contract |= {"size": "t.size"}
    assert complaints(problem_of(contract, tmp_path), contract, 0, sandbox) == []


def test_a_growing_table_is_not_held_to_a_load_that_it_is_never_given(sandbox, tmp_path, capsys):
    table = {"new": "GrowingTable(capacity, hash_fn, 0.5)"}
    problem = own_problem({"extends": "rehashing", "interface": {"table": table}}, tmp_path)
    assert "leaves out growing_grows" in capsys.readouterr().err
    assert graded(problem, reference("rehashing"), 0, sandbox).complaints == []


def test_a_worked_example_states_the_load_that_new_is_not_given(sandbox, tmp_path):
    table = {"new": "GrowingTable(capacity, hash_fn, 0.5)"}
    worked = [{"capacity": 5, "steps": "insert 1 2 3", "layout": "_ 1 2 3 _ _ _ _ _ _ _"}]
    checks = [{"id": name, "worked": worked} for name in ("growing_finds", "growing_grows")]
    spec = {"extends": "rehashing", "interface": {"table": table}, "checks": checks}
    problem, source = own_problem(spec, tmp_path), reference("rehashing")
    assert graded(problem, source, 0, sandbox).complaints == []
    late = source.replace("len(self._slots) > self._max_load:", "len(self._slots) > 0.7:")
    assert [x.id for x in graded(problem, late, 0, sandbox).complaints] == ["growing_grows"]


def test_a_rule_cannot_start_from_a_capacity_that_is_never_given(tmp_path):
    contract = {"model": "linear", "new": "Table()", "keys": "int", "slot_count": "len(t.cells)"}
    with pytest.raises(InputError, match="give the first one as `start`"):
        problem_of(contract | {"growth": GROWTH | {"start": "capacity + 1"}}, tmp_path)
