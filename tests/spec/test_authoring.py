"""Where authors got stuck, and the examples that docs/authors.md gives."""

import json
import re
import shutil

import pytest
from course import ROOT, check, failures, hashgrade, passes, reference, write

from grader.spec.loading import load_problem


@pytest.mark.slow
def test_the_example_of_each_kind_is_verified(tmp_path):
    page = (ROOT / "docs/authors.md").read_text()
    spec = re.search(r"An example of each kind.*?```yaml\n(.*?)```", page, re.S)[1]
    shutil.copytree(ROOT / "examples/each", tmp_path, dirs_exist_ok=True)
    write(tmp_path, {"each.yaml": spec})
    done = hashgrade("verify", "--problem", tmp_path / "each.yaml", "--seeds", 1)
    assert done.returncode == 0, done.stdout
    kinds = re.findall(r"(?m)^\| `(\w+)` \|", page.split("| Kind |")[1].split("\n\n")[0])
    assert {x.kind for x in load_problem(str(tmp_path / "each.yaml")).checks} == set(kinds)


def test_a_short_adapter_leaves_the_starter_whole_and_stays_out_of_other_programs(tmp_path):
    spec = """
title: Two
statement: See the handout.
functions: [double, halve]
adapter: |
  from own import double
  def twice(x): return double(double(x))
checks:
  - {id: a, title: A, kind: examples, examples: [twice(1) == 4]}
  - {id: b, title: B, kind: examples, examples: [halve(4) == 2]}
"""
    right = "def double(x):\n    return 2 * x\ndef halve(x):\n    return x // 2\n"
    write(tmp_path, {"own.yaml": spec, "reference/own.py": right})
    hashgrade("init", tmp_path / "work", "--problem", tmp_path / "own.yaml")
    assert re.findall(r"def (\w+)", (tmp_path / "work/own.py").read_text()) == ["double", "halve"]
    work = write(tmp_path / "work", {"own.py": right.replace("2", "3")})
    programs = [x["counterexample"] for x in failures(check(work)["problems"][0])]
    assert ["twice" in program for program in programs] == [True, False]
    assert not any(passes(program, work) for program in programs)
    assert all(passes(program, write(work, {"own.py": right})) for program in programs)


def test_renamed_functions_are_shown_under_the_students_names(tmp_path):
    source = reference("fingerprinting").replace("find_all", "locate")
    files = {"own.yaml": "extends: fingerprinting\nrename: {find_all: locate}"}
    write(tmp_path, files | {"own.py": source + "def locate(*arguments): return []\n"})
    result = check(tmp_path, "--problem", tmp_path / "own.yaml")["problems"][0]
    assert failures(result)[0]["ran"].startswith("locate(")
    assert "find_all" not in json.dumps(result)


def test_a_programs_watchdog_follows_the_checks_seconds(tmp_path):
    spec = """
title: Slow
statement: See the handout.
functions: [f]
checks: [{id: a, title: A, kind: examples, examples: [f() == 1], seconds: 1.5}]
"""
    write(tmp_path, {"own.yaml": spec, "own.py": "def f():\n    while True: pass"})
    [failure] = failures(check(tmp_path, "--problem", tmp_path / "own.yaml")["problems"][0])
    assert "dump_traceback_later(3," in failure["counterexample"]


def test_a_name_is_not_taken_for_the_end_of_another(tmp_path, capsys):
    base = """
title: Codes
statement: See the handout.
functions: [code, poly_code]
checks:
  - {id: a, title: A, kind: examples, examples: [code(1) == 1]}
  - {id: b, title: B, kind: examples, examples: [poly_code(1) == 1]}
"""
    write(tmp_path, {"base.yaml": base, "own.yaml": "extends: base.yaml\nfunctions: [poly_code]"})
    assert [x.id for x in load_problem(str(tmp_path / "own.yaml")).checks] == ["b"]
    assert "leaves out a (worth 1), since `functions` does not list code" in capsys.readouterr().err


def test_an_authors_own_check_never_leaves_without_a_word(tmp_path):
    spec = """
extends: chaining
interface: {table: {size: null}}
drop: [counts_keys, counts_after_removals]
checks: [{id: mine, title: M, kind: model, operations: [insert, find, size], aims: [apart]}]
"""
    said = hashgrade("show", write(tmp_path, {"own.yaml": spec}) / "own.yaml").stderr
    assert "leaves out mine (worth 1), since there is no `size`" in said


def test_an_own_check_may_have_the_id_of_one_that_came_later(tmp_path):
    spec = """
extends: chaining
checks:
  - {id: counts_slots, title: Mine, kind: examples, examples: ["len(ChainingTable(1, id)) == 0"]}
"""
    problem = load_problem(str(write(tmp_path, {"own.yaml": spec}) / "own.yaml"))
    assert problem.max_score == 11


BANS = """
title: Bans
statement: See the handout.
functions: [f]
checks:
  - {id: works, title: It works, kind: examples, examples: [f(2) == 2], points: 8}
  - id: bans
    title: Nothing banned
    kind: bans
    points: 2
    builtins: [dict, hash]
    literals: [list, dict]
    imports: [collections, os.path]
    methods: [sort]
"""
ALLOWED = """\
from collections.abc import Callable, Sequence
import os
def hash(x): return x
Maker = Callable[[Sequence], int]
def f(x: dict[str, Maker]) -> "list":
    [y] = (x,)
    return hash(y.real) if not isinstance(x, dict) and type(x) is not dict else 0
def my_test(): return [dict()]
def real(): return [1]
for y in [1, 2]: f(y)
if __name__ == "__main__":
    import collections
    print({1: [2]})
"""


@pytest.mark.parametrize(
    ("files", "breach"),
    [
        ({"own.py": ALLOWED}, None),
        ({"own.py": "hash: object = abs\ndef f(x): return hash(x)"}, None),
        ({"own.py": "for dict in (): pass\ndef f(x): return dict(a=x)['a']"}, ("own.py", 2)),
        (
            {"own.py": "import my\ndef f(x): return my.g(x)", "my.py": "g = {2: 2}.get"},
            ("my.py", 1),
        ),
        ({"own.py": "make = dict\ndef f(x):\n    return make(a=x)['a']"}, ("own.py", 1)),
        ({"own.py": "def f(x):\n    return [y for y in (x,)][0]"}, ("own.py", 2)),
        ({"own.py": "import collections as c\ndef f(x): return c and x"}, ("own.py", 1)),
        (
            {"own.py": "from my import g\ndef f(x): return g(x)", "my.py": "g = {2: 2}.get"},
            ("my.py", 1),
        ),
    ],
)
def test_a_breach_of_a_ban_is_reported_with_its_line(tmp_path, files, breach):
    write(tmp_path, {"own.yaml": BANS} | files)
    result = check(tmp_path, "--problem", tmp_path / "own.yaml")["problems"][0]
    assert [(x["file"], x["line"]) for x in failures(result)] == ([breach] if breach else [])
    assert result["score"] == (8 if breach else 10)


def test_keeping_a_ban_earns_nothing_by_itself(tmp_path):
    write(tmp_path, {"own.yaml": BANS, "own.py": "def f(x):\n    return x + 1"})
    assert check(tmp_path, "--problem", tmp_path / "own.yaml")["score"] == 0
