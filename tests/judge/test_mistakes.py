"""A spec's say over its model's mistakes, and diagnoses that have no view or hash of ours."""

import pytest
from course import check, failures, known, refused, write

OWN_HASH = """\
extends: linear_probing
statement: A table of whole numbers.
interface: {table: {new: LinearProbingTable(capacity), keys: int, view: null}}
"""


def diagnosed(folder, spec, source):
    write(folder, {"mine.yaml": spec, "work/mine.py": source})
    [problem] = check(folder / "work", "--problem", folder / "mine.yaml")["problems"]
    return {x["mistake"]: x["explanation"] for x in failures(problem) if x["mistake"]}


@pytest.mark.parametrize(
    "mistake",
    ["search_stops_at_deleted_slot", "insert_takes_deleted_slot_too_early", "size_not_lowered"],
)
def test_a_table_with_its_own_hash_and_no_view_is_diagnosed(tmp_path, mistake):
    source = known("linear_probing", mistake).replace("Callable[[Any], int])", "object = int)")
    assert list(diagnosed(tmp_path, OWN_HASH, source)) == [mistake]


@pytest.mark.parametrize(
    ("lines", "named"),
    [
        (
            "mistakes: [{id: appends_at_back, explain: See week 3.}]",
            {"appends_at_back": "See week 3."},
        ),
        ("drop: [appends_at_back]", {}),
        ("mistakes: [{id: appends_at_back, when: 'False'}]", {}),
        (
            "mistakes: [{id: own, when: fails('insert 1 12; view') and not present, explain: X}]",
            {"own": "X"},
        ),
    ],
)
def test_a_spec_rewords_drops_replaces_and_precedes_a_models_mistake(tmp_path, lines, named):
    source = known("chaining", "appends_at_back")
    assert diagnosed(tmp_path, f"extends: chaining\n{lines}", source) == named


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ("mistakes: [{id: own, when: False and presnt, explain: X}]", "`presnt` is not defined"),
        ("checks: [{id: removes, operations: [insert, purge]}]", "purge"),
        ("interface: {table: {purge: t.purge()}}", "purge"),
    ],
)
def test_an_unknown_name_or_operation_is_refused_when_the_spec_loads(tmp_path, lines, said):
    write(tmp_path, {"mine.yaml": f"extends: chaining\n{lines}"})
    message = refused("show", tmp_path / "mine.yaml")
    assert "mine.yaml:2" in message
    assert said in message
