import json
import os
import subprocess
import sys

import nbformat
import pytest
from course import RIGHT, WRONG, check, failures, hashgrade, known, notebook, passes, write
from nbclient import NotebookClient

from grader.intake.cells import to_python

VERSION_3 = {
    "nbformat": 3,
    "worksheets": [{"cells": [{"cell_type": "code", "input": RIGHT.splitlines(True)}]}],
}
COLAB = {"metadata": {"colab": {"provenance": []}}, "nbformat_minor": 0}


def graded(folder, text):
    return check(write(folder, {"hw.ipynb": text}) / "hw.ipynb", "--problem", "bloom_sizing")[
        "problems"
    ][0]


@pytest.mark.parametrize(
    "text",
    [
        notebook(
            "!pip install x\n%matplotlib inline\n%time one = 1",
            "%%time\n" + RIGHT.replace("max(1,", "max(one,"),
        ),
        notebook("%%writefile bloom_sizing.py\n" + RIGHT, "from bloom_sizing import *"),
        notebook(
            "%%writefile mine.py\nfrom math import *", RIGHT.replace("from math", "from mine")
        ),
        notebook("%%bash\nexit 1", WRONG, RIGHT, **COLAB),
        json.dumps({"cells": [{"cell_type": "code", "source": RIGHT}]}),
        json.dumps(VERSION_3),
    ],
    ids=["magics", "writefile", "written helper", "last definition", "bare", "version 3"],
)
def test_notebooks_get_the_same_grade(tmp_path, text):
    result = graded(tmp_path, text)
    assert (result["score"], result["notes"]) == (10, [])


@pytest.mark.parametrize(
    "code", ['x = """\n%s and\n!this\n"""', "x = (7\n% 4)", "x = 7 \\\n% 4", "x = [1\n!= 2]"]
)
def test_python_that_looks_like_a_magic_is_left_alone(code):
    assert to_python(f"%ls\n{code}\n!ls") == f"pass\n{code}\npass"


def test_scratch_cells_are_named_and_skipped(tmp_path):
    result = graded(
        tmp_path, notebook("1 / 0", "def f(:", "import matplotlib", RIGHT, "while True: pass")
    )
    assert result["score"] == 10
    assert [note.split(",")[1] for note in result["notes"]] == [
        " cell 1",
        " cell 2",
        " cell 3",
        " cell 5",
    ]


def test_an_answer_in_markdown_is_pointed_at(tmp_path):
    result = graded(tmp_path, notebook("x = 1", ("markdown", RIGHT)))
    assert "hw.ipynb, cell 2, which is not a code cell" in result["checks"][0]["message"]


def test_errors_give_cell_and_line_and_a_cell_to_paste(tmp_path):
    broken = RIGHT.replace("return ceil(", "return cel(")
    [failure, *_] = failures(graded(tmp_path, notebook(("markdown", "Hello"), "%%time\n" + broken)))
    assert "hw.ipynb, cell 2, line 11" in failure["message"]
    assert not passes(broken + failure["counterexample"], tmp_path)
    assert passes(RIGHT + failure["counterexample"], tmp_path)


@pytest.mark.parametrize("is_saved", [True, False])
def test_the_starter_filled_in_shows_its_marks_in_a_real_kernel(tmp_path, monkeypatch, is_saved):
    monkeypatch.setenv("PATH", os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"])
    hashgrade("init", tmp_path, "--notebook", "--problem", "bloom_sizing", "--problem", "chaining")
    book = nbformat.read(tmp_path / "assignment.ipynb", 4)
    nbformat.validate(book)
    book.cells[2].source, book.cells[4].source = WRONG, known("chaining", "clever")
    if is_saved:
        nbformat.write(book, tmp_path / "assignment.ipynb")
    NotebookClient(book, resources={"metadata": {"path": tmp_path}}).execute()
    page, *printed = book.cells[-1].outputs
    assert "Total: 16 / 20" in page.data["text/html"]
    shown = "".join(output.text for output in printed)
    assert "Total: 16/20" in shown
    assert ("not saved" in shown) != is_saved
    assert check(tmp_path)["score"] == (16 if is_saved else 0)


def test_in_colab_the_page_supplies_the_notebook(tmp_path):
    stand_in = f"def blocking_request(*_, **__): return {{'ipynb': {json.loads(notebook(RIGHT))}}}"
    write(tmp_path, {"google/colab/__init__.py": "", "google/colab/_message.py": stand_in})
    cell = (
        "import google.colab; from grader.notebook import check; check('a.ipynb', ['bloom_sizing'])"
    )
    assert "Total: 10/10" in subprocess.check_output(
        [sys.executable, "-c", cell], cwd=tmp_path, text=True
    )
