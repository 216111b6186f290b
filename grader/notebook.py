"""The self-check that a notebook's last cell calls. `check` is public."""

import importlib
import io
import json
import os
import sys
from pathlib import Path
from typing import Any

import click

from grader.cases.seeds import DEFAULT_SEED
from grader.errors import InputError
from grader.intake import choosing
from grader.intake.archives import Entry
from grader.intake.cells import SELF_CHECK, to_python
from grader.intake.files import read_path, with_neighbours
from grader.intake.names import NOTEBOOK
from grader.intake.sources import mentions_definition
from grader.intake.submission import Submission
from grader.intake.versions import find
from grader.judge.results import Result
from grader.report import terminal, web
from grader.sandbox.launcher import Sandbox
from grader.selfcheck import checking
from grader.spec.assignment import FILE_NAME
from grader.spec.problem import Problem

__all__ = ["check"]


def check(notebook: str, problems: list[str]) -> None:
    """Print the marks of this notebook, read just as it will be when it is handed in."""
    try:
        if problems:
            chosen = choosing.in_course(problems, Path())
        else:
            chosen = choosing.required([], choosing.course_file(Path()))
        submission, warning = _this_notebook(notebook, chosen.problems)
        with Sandbox() as sandbox:
            result = checking.check(notebook, submission, chosen, DEFAULT_SEED, sandbox)
    except InputError as error:
        print(f"Error: {error}\nKeep {FILE_NAME} and any checks folder beside the notebook.")
        return
    is_shown = any(problem.complaints for problem in result.problems) and _show_page(result)
    print(click.unstyle(terminal.marks(result) if is_shown else terminal.render(result)) + warning)


def _show_page(result: Result) -> bool:
    """Only a notebook's kernel can."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if not hasattr(shell, "kernel"):
        return False
    shown = {"text/html": web.framed(result), "text/plain": click.unstyle(terminal.render(result))}
    importlib.import_module("IPython.display").display(shown, raw=True)
    return True


def _this_notebook(name: str, problems: list[Problem]) -> tuple[Submission, str]:
    if "google.colab" in sys.modules:  # there the notebook is no file, but the page hands it over
        page = importlib.import_module("google.colab._message")
        return _with_neighbours(
            name, page.blocking_request("get_ipynb", timeout_sec=60)["ipynb"]
        ), ""
    # Jupyter and VS Code each say which file is open, in case it was renamed.
    names = vars(sys.modules["__main__"])
    known = [names.get("__vsc_ipynb_file__"), os.environ.get("JPY_SESSION_NAME"), name]
    paths = [Path(Path(x).name) for x in known if x and NOTEBOOK.search(x)]
    saved = next((read_path(path) for path in paths if path.is_file()), Submission())
    run = [cell for cell in names.get("In", []) if SELF_CHECK not in cell]
    cells = [{"cell_type": "code", "source": cell} for cell in run]
    wanted = [theirs for problem in problems for theirs in problem.student_names]
    latest = {next((c for c in reversed(run) if mentions_definition(c, x)), "") for x in wanted}
    kept = {text.strip() for source in saved.sources for _, text in source.chunks}
    if all(to_python(cell).strip() in kept or "get_ipython()" in cell for cell in latest - {""}):
        return saved, ""
    if not any(find(saved, problem).versions for problem in problems):
        return _with_neighbours(
            name, {"cells": cells}
        ), "\nThis work is not saved yet. Save it before you hand it in."
    return (
        saved,
        "\nThese marks are for the saved notebook, which differs from what you ran. Save, "
        "and check again.",
    )


def _with_neighbours(name: str, notebook: Any) -> Submission:
    content = json.dumps(notebook).encode()
    return with_neighbours(Entry(name, len(content), lambda: io.BytesIO(content)), Path())
