"""The mess that real submissions come in. One class holds it all, graded once."""

import json
import os
import stat
import zipfile

import pytest
from course import RIGHT, WRONG, check, grade_sizing, notebook, reference, tarred, write, zipped

from grader.spec.loading import STARTERS

FILE = "bloom_sizing.py"
BLANK = (STARTERS / FILE).read_text()
ACCENTED = "# Zoë’s work, 5 €\n" + RIGHT  # noqa: RUF001


def link_entry(name):
    member = zipfile.ZipInfo(name)
    member.external_attr = (stat.S_IFLNK | 0o777) << 16
    return member


def nested(depth):
    return zipped({"again.zip": nested(depth - 1)} if depth else {FILE: RIGHT})


# What a student hands in, and the file that must be graded, with full marks.
FULL_MARKS = {
    "bom": ({FILE: ACCENTED.encode("utf-8-sig")}, FILE),
    "utf16": ({FILE: ACCENTED.encode("utf-16")}, FILE),
    "utf16 unmarked": ({FILE: ACCENTED.encode("utf-16-be")}, FILE),
    "cp1252": ({FILE: ACCENTED.encode("cp1252")}, FILE),
    "declared": ({FILE: ("# coding: cp1252\n" + ACCENTED).encode("cp1252")}, FILE),
    "crlf": ({FILE: RIGHT.replace("\n", "\r\n")}, FILE),
    "cr": ({FILE: RIGHT.replace("\n", "\r")}, FILE),
    "tabs": ({FILE: RIGHT.replace("    ", "\t")}, FILE),
    **{
        f"named {name}": ({name: RIGHT}, name)
        for name in ["Bloom_Sizing.PY", "bloom_sizing (1).py", "bloom_sizing-2.py", FILE + ".txt"]
    },
    "one file": ({"hw3.py": reference("chaining") + RIGHT}, "hw3.py"),
    "json notebook": ({"hw.ipynb.json": notebook(RIGHT)}, "hw.ipynb.json"),
    "copy": ({FILE: BLANK, "bloom_sizing-Copy1.py": RIGHT}, "bloom_sizing-Copy1.py"),
    "nearest": ({f"a/{FILE}": RIGHT, f"a/old/{FILE}": WRONG, "draft.py": WRONG}, f"a/{FILE}"),
    "zip in zip": (
        {"a.zip": zipped({"hw/b.zip": zipped({FILE: RIGHT})})},
        f"a.zip/hw/b.zip/{FILE}",
    ),
    "tar": ({"hw.tar.gz": tarred({f"./hw/{FILE}": RIGHT})}, f"hw.tar.gz/hw/{FILE}"),
    "clutter": (
        {f"deep/er/est/{FILE}": RIGHT, "myenv/pyvenv.cfg": ""}
        | {
            f"{x}/{FILE}": WRONG
            for x in ["__MACOSX", ".ipynb_checkpoints", ".git", "venv", "myenv"]
        },
        f"deep/er/est/{FILE}",
    ),
    "attempts": ({f"attempt 9/{FILE}": WRONG, "attempt 10/hw.py": RIGHT}, "attempt 10/hw.py"),
    "huge neighbour": ({FILE: RIGHT, "data.bin": ""}, FILE),
    "escapes": (
        {
            "a.zip": zipped(
                {"../../out.py": "", "/abs.py": "", link_entry("l.py"): "../x", FILE: RIGHT}
            )
        },
        f"a.zip/{FILE}",
    ),
    "clashing names": ({"a.zip": zipped({"x": "", "x/y": "", FILE: RIGHT})}, f"a.zip/{FILE}"),
}
NOTHING_TO_GRADE = {
    "empty": ({}, "empty"),
    "zero bytes": ({"hw.ipynb": ""}, "hw.ipynb is not a readable notebook: it is empty"),
    "broken zip": ({"hw.zip": zipped({FILE: RIGHT})[:-30]}, "hw.zip is broken"),
    "pdf": ({"hw.pdf": "%PDF"}, "only hw.pdf"),
    "endless": ({"hw.zip": nested(9)}, "nested too deep"),
    "bomb": (
        {"hw.zip": zipped({f"{i}.txt": bytes(30 << 20) for i in range(3)})},
        "more than 64 MB",
    ),
    "many": ({"hw.zip": zipped({f"{i}.txt": "" for i in range(2001)})}, "more than 2,000 files"),
    "linked": ({}, "is a link"),
}
NAMES = ["=1+1", "<script>", "Zoë O'Brien", "李雷", 'a,b"c', "50%"]


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    root = tmp_path_factory.mktemp("mess")
    for student, (files, _) in (FULL_MARKS | NOTHING_TO_GRADE).items():
        write(root / "class" / student, files)
    os.truncate(root / "class/huge neighbour/data.bin", 1 << 30)
    write(root, {"elsewhere.py": RIGHT})
    (root / "class/linked" / FILE).symlink_to(root / "elsewhere.py")
    write(root / "class", {f"{name}/{FILE}": RIGHT for name in NAMES})
    write(root / "class", {f"tie/a/{FILE}": RIGHT, f"tie/b/{FILE}": WRONG, "README.md": ""})
    write(root / "class", {f"twice/{FILE}": RIGHT, "twice.zip": zipped({FILE: WRONG})})
    rows = grade_sizing(root / "class", root / "out")
    assert sorted(os.listdir(root)) == ["class", "elsewhere.py", "out"]
    return rows, lambda student: json.loads((root / f"out/results/{student}.json").read_text())


def test_untidy_work_gets_full_marks_and_its_file_is_named(graded):
    rows, result = graded
    found = {
        name: (rows[name]["score"], result(name)["problems"][0]["file"]) for name in FULL_MARKS
    }
    assert found == {name: ("10", file) for name, (_, file) in FULL_MARKS.items()}
    assert f"not {FILE} (not started)" in result("copy")["problems"][0]["notes"][0]
    assert "data.bin was left out" in rows["huge neighbour"]["notes"]
    assert rows["escapes"]["notes"].count("was left out") == 3


def test_nothing_to_grade_is_a_row_with_the_cause(graded):
    for name, (_, cause) in NOTHING_TO_GRADE.items():
        row = graded[0][name]
        # Only what was read, and held nothing, is a zero.
        assert (row["score"], row["max_score"]) == ("0" if name == "empty" else "", "10")
        assert cause in row["notes"]


def test_names_stay_text_and_doubts_are_flagged(graded):
    rows, result = graded
    assert all(rows[name]["score"] == "10" for name in ["'=1+1", *NAMES[1:]])
    assert all(result(name)["student"] == name for name in NAMES)
    assert "several versions" in rows["tie"]["notes"]
    assert (rows["twice"]["score"], rows["twice.zip"]["score"]) == ("10", "6")
    assert "README.md" not in rows


def test_check_takes_a_zip(tmp_path):
    write(tmp_path, {"work.zip": zipped({f"work/{FILE}": RIGHT})})
    assert check(tmp_path / "work.zip")["score"] == 10
