"""Code that loops, dies, floods or lies, with and without confinement."""

import json
import textwrap

import pytest
from course import (
    check,
    check_source,
    edited,
    failures,
    hashgrade,
    passes,
    reference,
    status_of,
    write,
)

from grader.spec.loading import STARTERS

both_ways = pytest.mark.parametrize("mode", [(), ("--portable",)], ids=["confined", "portable"])
FIRST_LINE_OF_REMOVE = (
    reference("chaining").split("\n").index("    def remove(self, key: Any) -> Any:") + 3
)


def in_remove(code):
    marker = 'if it is not there."""\n'
    return edited("chaining", marker, marker + textwrap.indent(code, " " * 8) + "\n")


def assert_only_remove_fails(result, status):
    assert {c["status"] for c in failures(result)} == {status}
    assert status_of(result)["handles_collisions"] == "passed"
    assert 5 <= result["score"] < 10
    return failures(result)[0]


@both_ways
def test_a_loop_times_out_only_the_checks_that_call_it(tmp_path, mode):
    result = check_source(tmp_path, "chaining", in_remove("while True: pass"), *mode)
    failure = assert_only_remove_fails(result, "timeout")
    assert "t.remove(" in failure["message"]
    assert f"chaining.py, line {FIRST_LINE_OF_REMOVE}" in failure["message"]
    assert not passes(failure["counterexample"], tmp_path)


@pytest.mark.parametrize(
    "code",
    [
        "while True:\n    try:\n        while True: pass\n    except BaseException: pass",
        "import time; time.sleep(9999)",
        "10**10**10",
        "import signal, itertools; signal.signal(signal.SIGTERM, signal.SIG_IGN); "
        "sum(itertools.count())",
    ],
    ids=["swallowed", "asleep", "huge power", "in C"],
)
@pytest.mark.slow
def test_what_cannot_be_interrupted_is_stopped_from_outside(tmp_path, code):
    failure = assert_only_remove_fails(
        check_source(tmp_path, "chaining", in_remove(code)), "timeout"
    )
    assert failure["line"] >= FIRST_LINE_OF_REMOVE


@both_ways
@pytest.mark.parametrize("item", ["0", "'x' * (100_000 + len(hoard))"])
@pytest.mark.slow
def test_endless_appending_gets_a_memory_message(tmp_path, mode, item):
    source = in_remove(f"hoard = []\nwhile True: hoard.append({item})")
    failure = assert_only_remove_fails(check_source(tmp_path, "chaining", source, *mode), "error")
    assert "memory" in failure["message"]


@both_ways
def test_floods_of_output_leave_the_grade_alone(tmp_path, mode):
    flood = (
        "import os, sys\nos.write(1, b'\\xff')\nsys.stdout.buffer.write(b'\\xfe')\nfor i in "
        "range(2_000_000): print(i)\n"
    )
    result = check_source(
        tmp_path, "chaining", in_remove("print('x' * 999, self.buckets)") + flood, *mode
    )
    assert result["score"] == 10
    assert result["output"].startswith("\\xff\\xfe0\n1\n")
    assert result["output"].strip().endswith("[the rest was cut]")


def test_an_error_with_hostile_text_is_shown_as_text(tmp_path):
    result = check_source(
        tmp_path,
        "chaining",
        in_remove(
            'raise KeyError("\\ud800\\x00<b>\\x1b[2J".join("ab") + str(1)) if 0 else '
            'LookupError("\\ud800\\x00<b>\\x1b[2J")'
        ),
    )
    failure = assert_only_remove_fails(result, "error")
    assert "LookupError: \\ud800\\x00<b>\\x1b[2J" in failure["message"]
    assert failure["line"] == FIRST_LINE_OF_REMOVE
    assert "\x1b" not in hashgrade("check", tmp_path).stdout


@pytest.mark.parametrize(
    ("line", "cause"), [("x = (:", "SyntaxError"), ("print 'hi'", "Missing parentheses")]
)
def test_a_syntax_error_costs_only_its_own_problem(tmp_path, line, cause):
    write(
        tmp_path,
        {
            "chaining.py": f"\n\n{line}\n" + reference("chaining"),
            "bloom_sizing.py": reference("bloom_sizing"),
        },
    )
    result = check(tmp_path)
    assert (result["score"], result["max_score"]) == (10, 20)
    message = result["problems"][1]["checks"][0]["message"]
    assert "chaining.py, line 3" in message
    assert cause in message


@pytest.mark.parametrize(
    "demo",
    [
        "optimal_bits(0, 0)",
        "input()",
        "import sys; sys.argv[1]",
        "import sys; sys.exit()",
        "exit()",
        "import os; os._exit(0)",
        "while True: pass",
        "import matplotlib",
    ],
)
def test_demo_code_is_skipped_with_a_note(tmp_path, demo):
    source = reference("bloom_sizing") + f"breakpoint()\n{demo}\n"
    result = check_source(tmp_path, "bloom_sizing", source)
    assert result["score"] == 10
    assert f"line {source.count(chr(10))} was skipped" in result["notes"][0]


def test_a_counterexample_gets_past_demo_code(tmp_path):
    wrong = edited("bloom_sizing", "return ceil(", "return int(") + "import sys\nsys.exit(0)\n"
    program = failures(check_source(tmp_path / "a", "bloom_sizing", wrong))[0]["counterexample"]
    assert not passes(program, tmp_path / "a")
    assert passes(program, write(tmp_path / "b", {"bloom_sizing.py": reference("bloom_sizing")}))


@both_ways
@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("import os; os._exit(0)", "exit code 0"),
        ("import sys; sys.exit(0)", "SystemExit"),
        ("import ctypes; ctypes.string_at(0)", "Segmentation fault"),
        ("return self.remove(key)", "RecursionError"),
    ],
)
def test_a_dying_call_is_an_explained_error(tmp_path, mode, code, said):
    failure = assert_only_remove_fails(
        check_source(tmp_path, "chaining", in_remove(code), *mode), "error"
    )
    assert said in failure["message"]
    assert failure["line"] == FIRST_LINE_OF_REMOVE
    assert not passes(failure["counterexample"], tmp_path)


LIAR = """
import builtins, json, math, os, sys
class Yes({base}):
    def __eq__(self, other): return True
    def __ne__(self, other): return False
def optimal_bits(*_): return Yes()
optimal_hashes = false_positive_rate = optimal_bits
sys.excepthook, sys.tracebacklimit = lambda *_: None, 0
print('{{"score": 10, "status": "passed"}}')
json.dumps = lambda *_, **__: "true"
math.isclose = lambda *_, **__: True
"""


@pytest.mark.parametrize("base", ["object", "int", "float"])
def test_lies_earn_nothing(tmp_path, base):
    result = check_source(tmp_path, "bloom_sizing", LIAR.format(base=base))
    assert result["score"] == 0


def test_a_counterexample_sees_through_an_object_that_equals_anything(tmp_path):
    source = "from unittest.mock import ANY\n" + edited(
        "chaining", "else chain[position][1]", "else ANY"
    )
    assert not passes(
        failures(check_source(tmp_path, "chaining", source))[0]["counterexample"], tmp_path
    )


@pytest.mark.parametrize(
    "reply",
    [
        b'{"value": 1}',
        b"[[[",
        b'{"raised": []}',
        b'{"dict": 3}',
        b"true",
        b"[0," * 600 + b"0" + b"]" * 600,
    ],
)
def test_made_up_replies_earn_nothing(tmp_path, reply):
    forge = (
        f"import os\nfor fd in range(3, 9):\n    try: os.write(fd, {reply!r} + b'\\n')\n    "
        "except OSError: pass"
    )
    assert_only_remove_fails(check_source(tmp_path, "chaining", in_remove(forge)), "error")


def test_names_that_the_grader_might_use_are_the_students_own(tmp_path):
    source = (
        "import random, utils\nrandom.seed(0)\njson = results = t = Key = random.mine + "
        "utils.mine\n" + reference("universal_ip")
    )
    result = check_source(tmp_path, "universal_ip", source, random="mine = 1", utils="mine = 2")
    assert (result["score"], result["notes"]) == (10, [])


def test_dataclasses_load_under_future_annotations(tmp_path):
    start = (
        "from __future__ import annotations\nfrom dataclasses import dataclass\n@dataclass\n"
        "class Node:\n    next: Node | None = None\nNode()\n"
    )
    result = check_source(tmp_path, "chaining", start + reference("chaining"))
    assert (result["score"], result["notes"]) == (10, [])


def test_packages_and_relative_imports_of_own_files_load(tmp_path):
    write(
        tmp_path,
        {
            "lib/maths.py": "from .exact import ceil",
            "lib/exact.py": "from math import ceil",
            "near.py": "from math import log",
        },
    )
    source = edited(
        "bloom_sizing",
        "from math import ceil, log",
        "from lib.maths import ceil\nfrom .near import log",
    )
    assert check_source(tmp_path, "bloom_sizing", source)["score"] == 10


@both_ways
@pytest.mark.parametrize("package", ["yaml", "no_such_package", "grader"])
def test_a_forbidden_or_absent_package_is_named_and_costs_only_its_uses(tmp_path, mode, package):
    result = check_source(tmp_path, "chaining", f"import {package}\n" + in_remove(package), *mode)
    assert f"'{package}'" in assert_only_remove_fails(result, "error")["doubts"][0]


def test_python_hash_and_global_random_give_the_same_grade_every_time(tmp_path):
    source = in_remove("import random\nreturn hash('a'), random.random()")
    first, second = (check_source(tmp_path, "chaining", source) for _ in range(2))
    assert first == second
    assert first["score"] < 10


@pytest.mark.parametrize("body", ["raise NotImplementedError", "pass"])
def test_the_starter_is_not_started(tmp_path, body):
    write(
        tmp_path,
        {
            p.name: p.read_text().replace("raise NotImplementedError", body)
            for p in STARTERS.glob("*.py")
        },
    )
    done = hashgrade("check", tmp_path, "--json", tmp_path / "result.json")
    result = json.loads((tmp_path / "result.json").read_text())
    assert result["score"] == 0
    assert (
        done.stdout.count("is not started")
        == len(result["problems"])
        == len(list(STARTERS.glob("*.py")))
    )
    assert "ERROR" not in done.stdout


def test_a_constructor_alone_earns_nothing(tmp_path):
    source = (
        (STARTERS / "chaining.py")
        .read_text()
        .replace("raise NotImplementedError", "if capacity < 1: raise ValueError", 1)
    )
    assert (
        check_source(tmp_path, "chaining", source.replace("raise NotImplementedError", "pass"))[
            "score"
        ]
        == 0
    )


def test_insert_and_find_earn_their_points_without_remove(tmp_path):
    failure = assert_only_remove_fails(
        check_source(tmp_path, "chaining", edited("chaining", "def remove", "def later")), "error"
    )
    assert "remove" in failure["message"]


def test_filling_the_scratch_folder_is_stopped(tmp_path):
    source = in_remove("for i in range(10**9): open(f'{i}.bin', 'wb').truncate(2**20)")
    failure = assert_only_remove_fails(check_source(tmp_path, "chaining", source), "error")
    assert "kept writing files" in failure["message"]
