"""The starter as a notebook: statements, stubs, and a cell that checks the work."""

from typing import Any

from grader.intake.cells import SELF_CHECK
from grader.spec.assignment import Assignment
from grader.spec.starters import starter_of
from grader.spec.statement import statement_of

FILE_NAME = "assignment.ipynb"
INTRODUCTION = (
    "Write your answers in the code cells, where the statements speak of files. Then save, and "
    "run the last cell for your marks. In Colab, first upload the files that came with this "
    "notebook."
)
CHECK_CELL = """\
{mark} (save the notebook, then run this cell)
import glob, importlib.util, subprocess, sys

if not importlib.util.find_spec("grader"):
    wheels = glob.glob("**/hashgrade-*.whl", recursive=True)
    assert wheels, "Upload the hashgrade .whl file that came with this notebook."
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", wheels[0]], check=True)
    importlib.invalidate_caches()

from grader.notebook import check

check({name!r}, {ids!r})"""


def starter(assignment: Assignment) -> str:
    import nbformat  # slow to import

    v4: Any = nbformat.v4
    cells = [v4.new_markdown_cell(f"# {assignment.title or 'Your assignment'}\n\n{INTRODUCTION}")]
    for problem in assignment.problems:
        cells += [
            v4.new_markdown_cell(statement_of(problem)),
            v4.new_code_cell(starter_of(problem).strip()),
        ]
    ids = [problem.id for problem in assignment.problems]
    cells.append(v4.new_code_cell(CHECK_CELL.format(mark=SELF_CHECK, name=FILE_NAME, ids=ids)))
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    return str(v4.writes(v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}))) + "\n"
