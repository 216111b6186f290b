import json

import jsonschema
import pytest
from course import ROOT, check, hashgrade, refused, write
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import InputError
from grader.snippets import substitute
from grader.spec import yamlfile
from grader.spec.loading import PROBLEMS, load_problem

SPEC = """\
title: Doubling
statement: Write double(x).
functions: [double]
chance: {false_failure: 1e-9}
checks:
  - id: doubles
    title: no
    kind: property
    given: {x: {int: [0, 1e3]}}
    run: double(x)
    expect: 2 * x
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_yaml_traps_do_no_harm(tmp_path, encoding):
    write(tmp_path, {"own.yaml": SPEC.replace("\n", "\r\n").encode(encoding)})
    problem = load_problem("own.yaml", tmp_path)
    assert (problem.chance.false_failure, problem.checks[0].title) == (1e-9, "no")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("expect:", "expcet:", "own.yaml:11: unknown key `expcet`; did you mean `expect`?"),
        ("{int:", "{itn:", "own.yaml:9: unknown key `itn`; did you mean `int`?"),
        (
            "kind: property",
            "kind: proprety",
            "own.yaml:6: unknown kind `proprety`; did you mean `property`?",
        ),
        (
            "    run:",
            "    title: again\n    run:",
            "own.yaml:10: `title` is given twice (first on line 7)",
        ),
        (
            "    run:",
            "    hidden: no\n    run:",
            "own.yaml:10: `hidden`: should be a valid boolean, not 'no'",
        ),
        (
            "    run:",
            "    needs: [later]\n    run:",
            "own.yaml:10: `later` is not an earlier check",
        ),
        ("    run:", "\trun:", "own.yaml:10: not valid YAML"),
        ("run: double(x)", "run: double(x", "own.yaml:10: `run`: is not valid Python"),
        (
            "run: double(x)",
            "run: duoble(x)",
            "own.yaml:6: check `doubles`: `duoble` is not defined; did you mean `double`?",
        ),
        ("2 * x", "2 * y", "own.yaml:6: check `doubles`: NameError: name 'y' is not defined"),
        ("[0, 1e3]", "[9, 1]", "own.yaml:9: `x`: the range [9, 1] is empty"),
        (
            "title: Doubling",
            "format: 2\ntitle: Doubling",
            "own.yaml:1: this hashgrade reads format 1, not 2",
        ),
        ("title: Doubling", "extends: own.yaml", "extend each other in a circle"),
        (
            "title: Doubling",
            "extends: chainig",
            "own.yaml:1: there is no problem `chainig`; did you mean `chaining`?",
        ),
    ],
)
def test_a_mistake_is_reported_with_file_line_and_cause(tmp_path, old, new, said):
    write(tmp_path, {"own.yaml": SPEC.replace(old, new), "own.py": "def double(x): return 2 * x"})
    assert said in refused("check", ".", "--problem", "own.yaml", cwd=tmp_path)


scalars = (
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text()
    | st.sampled_from(["no", "1e3", "010", "null", "a\n b\n"])
)


@given(
    st.dictionaries(
        st.text(min_size=1), scalars | st.lists(scalars, max_size=3), min_size=1, max_size=3
    )
)
def test_what_is_written_reads_back_unchanged(data):
    assert yamlfile.parse(yamlfile.dump(data), "x") == data


@given(
    st.integers(0, len(SPEC)),
    st.integers(0, 12),
    st.sampled_from(
        [
            "",
            "[",
            "{a: 1}",
            "- ",
            "\n",
            ":",
            "&a",
            "*a",
            "1",
            "null",
            "drop: [doubles]\n",
            "extends: chaining\n",
        ]
    ),
)
def test_a_damaged_spec_loads_or_is_explained(tmp_path_factory, at, cut, new):
    folder = write(
        tmp_path_factory.getbasetemp(), {"damaged.yaml": SPEC[:at] + new + SPEC[at + cut :]}
    )
    try:
        assert load_problem("damaged.yaml", folder).checks
    except InputError as error:
        assert "damaged.yaml:" in str(error)


def test_the_schemas_accept_our_files_and_refuse_a_misspelt_key():
    schemas = {
        what: json.loads(hashgrade("schema", what).stdout) for what in ("problem", "assignment")
    }
    validator = jsonschema.Draft202012Validator(schemas["problem"])
    for path in [
        *PROBLEMS.glob("*.yaml"),
        *PROBLEMS.glob("common/*.yaml"),
        *ROOT.glob("examples/[bur]*.yaml"),
        ROOT / "examples/hash_map/hash_map.yaml",
    ]:
        validator.validate(yamlfile.read(path))
    jsonschema.validate(yamlfile.read(ROOT / "examples/assignment.yaml"), schemas["assignment"])
    assert not validator.is_valid(yamlfile.parse(SPEC.replace("expect:", "expcet:"), "x"))


def test_a_students_copy_has_weights_and_no_hidden_check(tmp_path):
    hashgrade("init", tmp_path, "--assignment", ROOT / "examples/assignment.yaml")
    assert check(tmp_path)["max_score"] == 59
    everything = "".join(path.read_text() for path in tmp_path.rglob("*.*"))
    assert "reuses_deleted_slots" not in everything
    assert "Freed slots" not in everything
    assert check(tmp_path, "--assignment", ROOT / "examples/assignment.yaml")["max_score"] == 60


def test_a_code_page_is_never_guessed(tmp_path):
    write(tmp_path, {"own.yaml": SPEC.replace("Doubling", "Удвоение").encode("cp1251")})
    assert "own.yaml:1: the encoding cannot be told" in refused("show", "own.yaml", cwd=tmp_path)


def test_checks_go_with_the_functions_that_they_use(tmp_path):
    write(tmp_path, {"own.yaml": "extends: bloom_filter\nfunctions: []"})
    assert load_problem("own.yaml", tmp_path).max_score == 5


def test_a_mistake_in_an_inherited_interface_is_placed_in_the_authors_file(tmp_path):
    write(
        tmp_path, {"own.yaml": "extends: bloom_filter\ninterface: {filter: {insert: t.put(item)}}"}
    )
    assert "own.yaml:2: interface: `item` is not" in refused(
        "check", ".", "--problem", "own.yaml", cwd=tmp_path
    )


@pytest.mark.parametrize(
    ("source", "substituted"),
    [
        ("[key for key, _ in t]", "[key for key, _ in other]"),
        ("[key for key in [key]]", "[key for key in [1]]"),
        ("{x: key for x in t if x != key}", "{x: 1 for x in other if x != 1}"),
        ("(lambda key, t=t: t[key])(key)", "(lambda key, t=other: t[key])(1)"),
    ],
)
def test_a_snippets_own_names_are_not_substituted(source, substituted):
    assert substitute(source, {"key": "1", "t": "other"}) == substituted
