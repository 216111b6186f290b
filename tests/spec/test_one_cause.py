"""Under an unusual contract too, one bug is charged once, and under its own name."""

import pytest
from contracts import HASH, graded, problem_of, source_of
from course import passes, write

# Each is an edit of any_table.py.
NO_MARK = "else [DELETED]", "else [None]"
FRONT_ONLY = "enumerate(chain) if", "enumerate(chain[:1]) if"
CUTS_CHAIN = "cells[at : at + 1] =", "cells[at:] ="
TAKES_MARK = (
    "        cells, at, free = self.search(key)\n",
    (
        "        cells, at, free = self.search(key)\n"
        "        at = None if free is not None and cells[free] is DELETED else at\n"
    ),
)
LOSES_ONE = "in pairs:", "in pairs[1:]:"
SCANS_ON_MISS = (
    "            raise KeyError",
    ("            [other == key for other, _ in self.pairs()]\n            raise KeyError"),
)
LISTS_TWO = "if isinstance(x, tuple)]", "if isinstance(x, tuple)][:2]"
PLAIN = {"new": "Table(capacity, hash_fn)", "keys": "int", "size": "t.size", "view": None}
RAISES = {"find_raises": "KeyError"}
OWN_HASH = {"new": "Table(capacity)"}
COURSE_HASH = OWN_HASH | {"hash": HASH, "view": "t.cells", "remove_raises": "KeyError"}


def edited(contract, edit):
    old, new = edit
    assert old in source_of(contract)
    return source_of(contract).replace(old, new, 1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("model", "contract", "edit", "mistake"),
    [
        ("linear", RAISES | OWN_HASH, NO_MARK, "search_stops_at_deleted_slot"),
        ("linear", {"size": None}, TAKES_MARK, "insert_takes_deleted_slot_too_early"),
        ("linear", OWN_HASH | {"grows": True}, LOSES_ONE, "resize_loses_keys"),
        ("linear", {"grows": True, "min_capacity": 8}, LOSES_ONE, "resize_loses_keys"),
        ("chaining", RAISES | {"remove_returns": False}, FRONT_ONLY, "search_sees_only_front"),
        ("chaining", {"new": "Table(hash_fn=hash_fn)"}, FRONT_ONLY, "search_sees_only_front"),
        ("chaining", {"grows": True}, FRONT_ONLY, "search_sees_only_front"),
        ("chaining", COURSE_HASH, CUTS_CHAIN, "remove_loses_other_keys"),
    ],
)
def test_one_bug_is_charged_once(sandbox, tmp_path, model, contract, edit, mistake):
    contract = PLAIN | contract | {"model": model}
    for seed in (1, 5):
        result = graded(problem_of(contract, tmp_path), edited(contract, edit), seed, sandbox)
        assert [check.mistake for check in result.complaints] == [mistake]


def test_a_second_bug_is_not_put_down_to_the_first(sandbox, tmp_path):
    contract = PLAIN | {"model": "linear"}
    crash = "        if at != next(self.path(key)):\n            self.missing()\n"
    source = edited(contract, NO_MARK).replace(
        "        value = cells", crash + "        value = cells"
    )
    assert len(graded(problem_of(contract, tmp_path), source, 1, sandbox).complaints) == 2


def test_a_short_search_is_caught_in_a_table_of_fixed_size(sandbox, tmp_path):
    contract = PLAIN | {"model": "linear", "new": "Table(hash_fn=hash_fn)", "capacity": 211}
    source = edited(contract, ("for i in range(slots)", "for i in range(min(slots, 100))"))
    result = graded(problem_of(contract, tmp_path), source, 1, sandbox)
    assert [check.mistake for check in result.complaints] == ["gives_up_too_soon"]


def test_the_wording_of_an_error_is_no_part_of_the_search(sandbox, tmp_path):
    contract = PLAIN | RAISES | {"model": "linear"}
    source = edited(contract, ('"not there"', 'f"not among {len(self.pairs())} keys"'))
    assert graded(problem_of(contract, tmp_path), source, 1, sandbox).complaints == []


def test_an_unnamed_bug_is_charged_once(sandbox, tmp_path):
    contract = PLAIN | {"model": "linear"}
    problem = problem_of(contract, tmp_path)
    problem.drop += problem.mistake_ids
    result = graded(problem, edited(contract, NO_MARK), 1, sandbox)
    assert [check.mistake for check in result.complaints] == [None]


@pytest.mark.parametrize(
    ("contract", "edit"),
    [
        (RAISES, SCANS_ON_MISS),
        ({"iterate": "(key for key, value in t.pairs())"}, LISTS_TWO),
    ],
    ids=["a search that raises is costed", "a call has its own name `key`"],
)
def test_the_program_shows_the_failure(sandbox, tmp_path, contract, edit):
    contract = PLAIN | contract | {"model": "linear"}
    wrong = edited(contract, edit)
    [check] = graded(problem_of(contract, tmp_path), wrong, 1, sandbox).complaints
    assert not passes(check.counterexample, write(tmp_path / "wrong", {"own.py": wrong}))
    assert passes(check.counterexample, write(tmp_path / "right", {"own.py": source_of(contract)}))
