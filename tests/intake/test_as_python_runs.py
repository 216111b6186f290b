"""What Python or Jupyter runs gets the same grade here, or else a person is told."""

import json
import sys

import pytest
from course import (
    RIGHT,
    WRONG,
    check,
    edited,
    grade_sizing,
    hashgrade,
    in_bits,
    notebook,
    passes,
    tarred,
    write,
)

from grader.sandbox.inside import newer_syntax

FILE = "bloom_sizing.py"
TWO, _, REST = RIGHT.partition("def false_positive_rate")
RATE = "from math import *\ndef false_positive_rate" + REST
STUB = "def false_positive_rate(m, n, k):\n    raise NotImplementedError\n"
USES_ONE = RIGHT.replace("max(1,", "max(ONE,")


FULL_MARKS_AND_NO_FLAG = {
    "plot below": {FILE: RIGHT + "import matplotlib.pyplot as plt\ndef plot(): plt.plot([1])"},
    "unused import above": {FILE: "import numpy as np\n" + RIGHT},
    "annotation from it": {
        FILE: "import numpy as np\n" + RIGHT.replace("p: float", "p: np.double")
    },
    "forward annotation": {
        FILE: "class N:\n    def f(self, n: N): pass\nONE = len([N])\n" + USES_ONE
    },
    "newer import": {FILE: "from math import no_such_function, e\nONE = int(e) - 1\n" + USES_ONE},
    "broken module unused": {FILE: "import scratch\n" + RIGHT, "scratch.py": "def ("},
    "split": {"q1.py": TWO, "q2.py": RATE},
    "split, with stubs": {FILE: TWO + STUB, "rate.ipynb": notebook(RATE)},
    "imported part": {FILE: TWO + "from rate import *", "rate.py": RATE},
    "bare package": {"bloom_sizing/bits.py": TWO, "bloom_sizing/rate.py": RATE},
    "path from __file__": {
        f"src/{FILE}": "import sys, os\nsys.path.append(os.path.dirname(__file__) + '/../lib')\n"
        "from one import ONE\n" + USES_ONE,
        "lib/one.py": "ONE = 1",
        "aaa/one.py": "ONE = 7",
    },
    "data from __file__": {
        f"src/{FILE}": "from pathlib import Path\n"
        "ONE = int((Path(__file__).parents[1] / 'data' / 'n').read_text())\n" + USES_ONE,
        "data/n": "1",
    },
    "data that Canvas renamed": {
        FILE: "ONE = int(open('n.txt').read())\n" + USES_ONE,
        "n-1.txt": "1",
    },
    "lost folder": {FILE: "from hw3.one import ONE\n" + USES_ONE, "one.py": "ONE = 1"},
    "from the package itself": {
        f"hw/{FILE}": "from . import ONE\n" + USES_ONE,
        "hw/__init__.py": "ONE = 1",
    },
    "written data": {
        "hw.ipynb": notebook("%%writefile n.txt\n1", "ONE = int(open('n.txt').read())", USES_ONE)
    },
    "notebook imports the script": {
        "hw.ipynb": notebook("from bloom_sizing import *"),
        FILE: RIGHT,
    },
    "script named as a notebook": {"hw.ipynb": RIGHT},
    "large notebook named as a script": {FILE: notebook(RIGHT, ("markdown", "x" * 2_000_000))},
    "equal versions": {FILE: RIGHT, "old.py": RIGHT + "# old"},
    "a helper in another problem's file": {
        FILE: RIGHT,
        "bloom_filter.py": "def optimal_bits(): 1/0",
    },
}
# What is handed in, its score, and what the instructor and the student must both be told.
FLAGGED = {
    "copy": ({FILE: WRONG, "bloom_sizing (1).py": RIGHT}, "10", "several versions"),
    "final": ({FILE: WRONG, "final/hw.ipynb": notebook(RIGHT)}, "10", "Counted final/hw.ipynb"),
    "worse copy": ({FILE: RIGHT, "try2.py": WRONG}, "10", "try2.py scores 6"),
    "numbered folders": ({f"v1/{FILE}": RIGHT, f"v2/{FILE}": WRONG}, "10", "several versions"),
    "copy of a helper": (
        {FILE: "from one import *\n" + USES_ONE, "one.py": "ONE = 3", "one (1).py": "ONE = 1"},
        "10",
        "Counted one (1).py",
    ),
    "package": ({FILE: "import numpy\n" + in_bits("numpy.e")}, "6.5", "'numpy' is not available"),
    "package in a call": ({FILE: in_bits("import numpy")}, "6.5", "'numpy' is not available"),
    "package, caught": (
        {FILE: "try: import numpy\nexcept ImportError: numpy = None\n" + in_bits("numpy.e")},
        "6.5",
        "'numpy' was asked for",
    ),
    "skipped in a call": (
        {FILE: in_bits("import late; late.f()"), "late.py": "import numpy\ndef f(): numpy"},
        "6.5",
        "A call imported a module",
    ),
    "broken module": (
        {FILE: "from one import f\n" + in_bits("f()"), "one.py": "\ndef f(:"},
        "6.5",
        "one.py, line 2 was skipped",
    ),
    "stopped statement": (
        {FILE: "N = sum(iter(int, 1))\n" + in_bits("N")},
        "6.5",
        "line 1 was skipped while loading: it did not finish",
    ),
    "time limit": ({FILE: in_bits("while True: pass")}, "6.5", "limit on time"),
    "missing file": ({FILE: in_bits("open('/content/n.txt')")}, "6.5", "did not find"),
    "missing function": ({FILE: TWO}, "6", "false_positive_rate is missing"),
    "markdown": ({"hw.ipynb": notebook(TWO, ("markdown", RATE))}, "6", "hw.ipynb, cell 2"),
    "markdown over a stub": ({"hw.ipynb": notebook(TWO + STUB, ("raw", RATE))}, "6", "cell 2"),
    "other magic": ({"hw.ipynb": notebook(TWO, "%%cython\n" + RATE)}, "6", "hw.ipynb, cell 2"),
    "unreadable neighbour": ({FILE: WRONG, "b.zip": b"PK\3\4"}, "6", "b.zip is broken"),
    "rar": ({"hw.zip": b"Rar!\x1a\x07\0"}, "", "RAR archive"),
    "cut tar": ({"hw.tgz": tarred({FILE: RIGHT})[:200]}, "", "hw.tgz is broken"),
    "document": ({FILE: b"%PDF-1.4 def "}, "", "it is a document"),
}
NEWER = {
    "except*": ("try: pass\nexcept* OSError: pass", (3, 11)),
    "subscript": ("x = {}[*y]", (3, 11)),
    "generic": ("class Box[T]:\n    x: T\n\n    y = 1", (3, 12)),
    "decorated": ("@staticmethod\ndef first[T](x: T): pass", (3, 12)),
    "alias": ("type Pair = tuple", (3, 12)),
    "quotes": ('print(1,\n    f"{d["a"]}",\n)', (3, 12)),
    "backslash": ("x = f\"{'\\n'.join(y)}\"", (3, 12)),
    "default": ("class Box[T = int]: pass", (3, 13)),
    "template": ("x = t'{y}'", (3, 14)),
    "except": ("try: pass\nexcept OSError, KeyError: pass", (3, 14)),
}


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    root = tmp_path_factory.mktemp("class")
    for student, files in (FULL_MARKS_AND_NO_FLAG | {k: v[0] for k, v in FLAGGED.items()}).items():
        write(root / "in" / student, files)
    write(root / "in/plainly wrong", {FILE: WRONG})
    return grade_sizing(root / "in", root / "out"), root / "out"


def test_what_runs_gets_full_marks_and_troubles_nobody(graded):
    rows, _ = graded
    found = {name: (rows[name]["score"], rows[name]["notes"]) for name in FULL_MARKS_AND_NO_FLAG}
    assert found == dict.fromkeys(FULL_MARKS_AND_NO_FLAG, ("10", ""))
    assert (rows["plainly wrong"]["score"], rows["plainly wrong"]["notes"]) == ("6", "")


def test_a_doubt_reaches_the_instructor_and_the_student(graded):
    rows, out = graded
    report = (out / "report/index.html").read_text()
    attention = report[report.index('id="attention"') : report.index("What to reteach")]
    for name, (_, score, said) in FLAGGED.items():
        assert (name, rows[name]["score"], said in rows[name]["notes"]) == (name, score, True)
        assert f">{name}</a>" in attention
        page = (out / f"report/students/{name}.html").read_text()
        assert said.replace("'", "&#39;") in page, name


def test_the_doubt_stands_beside_the_failure(tmp_path):
    text = hashgrade("check", write(tmp_path, FLAGGED["package"][0])).stdout
    failure = " ".join(text.partition("ERROR:")[2].split())
    assert "Note bloom_sizing.py, line 1 was skipped" in failure


def test_a_missing_method_is_a_doubt(tmp_path):
    write(tmp_path, {"chaining.py": edited("chaining", "def __len__", "def length")})
    [doubt] = check(tmp_path)["problems"][0]["attention"]
    assert "A method is missing" in doubt


@pytest.mark.parametrize("name", [name for name in NEWER if sys.version_info < NEWER[name][1]])
def test_newer_syntax_is_named_and_costs_only_its_own_statement(name):
    code, (major, minor) = NEWER[name]
    first, refusal, last = newer_syntax.parse(f"a = 1\n{code}\nb = 2", "x.py")
    assert f"needs Python {major}.{minor}" in refusal.exc.args[0].value
    assert (first.lineno, last.lineno) == (1, code.count("\n") + 3)


@pytest.mark.parametrize("code", ["def f(:", "print 'x'", 'x = f"{a"', "x = a[1*b", "except E, e:"])
def test_a_plain_mistake_is_not_put_down_to_the_version(code):
    with pytest.raises(SyntaxError):
        newer_syntax.parse(code, "x.py")


@pytest.mark.skipif(sys.version_info >= (3, 14), reason="no syntax is known to be newer than this")
def test_work_that_needs_a_newer_python_is_no_grade(tmp_path):
    files = {f"used/{FILE}": in_bits("t'{n}'"), f"unused/{FILE}": RIGHT + "def f(): t'{1}'"}
    rows = grade_sizing(write(tmp_path / "in", files), tmp_path / "out")
    assert (rows["used"]["score"], rows["unused"]["score"]) == ("", "10")
    assert "line 10: a template string needs Python 3.14" in rows["used"]["notes"]


@pytest.mark.parametrize(
    "layout",
    [
        lambda rate: {"q1.py": TWO, "q2.py": rate},
        lambda rate: {
            "hw/bloom_sizing/__init__.py": TWO + "from .r import *",
            "hw/bloom_sizing/r.py": rate,
        },
    ],
)
def test_a_counterexample_runs_in_the_students_own_layout(tmp_path, layout):
    wrong = write(tmp_path / "wrong", layout(RATE.replace("** (k * n)", "** n")))
    checks = check(wrong, "--problem", "bloom_sizing")["problems"][0]["checks"]
    program = next(check["counterexample"] for check in checks if check["counterexample"])
    assert not passes(program, wrong)
    assert passes(program, write(tmp_path / "right", layout(RATE)))


def test_one_file_brings_the_data_and_folders_that_it_names(tmp_path):
    start = "import sys\nsys.path.append('lib')\nfrom one import ONE\n"
    files = {"lib/one.py": "ONE = int(open('n.txt').read())", "n.txt": "1", "other.py": WRONG}
    result = check(write(tmp_path, files | {FILE: start + USES_ONE}) / FILE)
    assert (result["score"], result["problems"][0]["attention"]) == (10, [])


def test_one_problems_file_does_not_answer_another_with_the_same_names(tmp_path):
    files = {f"{name}.yaml": "extends: bloom_sizing" for name in ("one", "two")}
    files |= {"assignment.yaml": "problems: [one.yaml, two.yaml]", "one.py": RIGHT, "two.py": WRONG}
    assert [problem["score"] for problem in check(write(tmp_path, files))["problems"]] == [10, 6]
    assert check(tmp_path, "--problem", "two")["score"] == 6


def test_in_a_handout_an_id_means_the_courses_version(tmp_path):
    spec = "extends: bloom_sizing\ntitle: Ours\nrename: {optimal_bits: bits_needed}\n"
    solution = RIGHT.replace("optimal_bits", "bits_needed")
    assignment = "problems: [{problem: bloom_sizing.yaml, hidden: [rate_refusals]}]"
    write(
        tmp_path, {"bloom_sizing.yaml": spec, f"reference/{FILE}": solution, "a.yaml": assignment}
    )
    hashgrade("init", "work", "--assignment", "a.yaml", cwd=tmp_path)
    work = write(tmp_path / "work", {FILE: solution, f"src/{FILE}": solution})
    for folder in (work, work / "src"):
        result = check(".", "--problem", "bloom_sizing", cwd=folder)
        assert result["score"] == result["max_score"] == 9
        assert "rate_refusals" not in json.dumps(result)
        assert hashgrade("show", "bloom_sizing", cwd=folder).stdout.startswith("# Ours")
    assert hashgrade("show", "chaining", cwd=work).returncode == 0
