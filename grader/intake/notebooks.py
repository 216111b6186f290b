"""Reads a notebook of any version, whatever its file is called."""

import json
import logging
import re
import warnings
from typing import Any

from grader.intake.cells import Cell

# Only the cells' text is graded, so a flaw in any of these must cost nobody a grade.
UNUSED: dict[str, Any] = {"metadata": {}, "outputs": [], "attachments": {}}


class NotANotebook(Exception):
    pass


def is_notebook(text: str) -> bool:
    """Whether it is meant to be one. No Python file starts like this."""
    return bool(re.match(r'\s*\{\s*"', text) and re.search(r'"(cells|worksheets)"\s*:\s*\[', text))


def notebook_cells(path: str, text: str) -> list[Cell]:
    return [
        Cell(f"{path}, cell {number}", re.sub(r"\r\n?", "\n", content), kind == "code")
        for number, (kind, content) in enumerate(_read(text), 1)
    ]


def _read(text: str) -> list[tuple[str, str]]:
    import nbformat  # slow to import, and most submissions are not notebooks

    library: Any = nbformat
    if not text.strip():
        raise NotANotebook("it is empty")
    logging.getLogger("traitlets").disabled = True  # where nbformat complains of invalid files
    try:
        data = json.loads(text, object_hook=_without_unused, strict=False)
        data = {"nbformat": 3 if "worksheets" in data else 4} | data | {"metadata": {}}
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            notebook = library.convert(library.reader.reads(json.dumps(data)), 4)
        return [(cell.cell_type, "".join(cell.get("source") or "")) for cell in notebook.cells]
    except json.JSONDecodeError as error:
        raise NotANotebook(f"line {error.lineno} is not JSON") from None
    except library.NBFormatError as error:
        raise NotANotebook(str(error)) from None
    except Exception:  # nbformat raises whatever the file's shape leads it to
        raise NotANotebook("it has no list of cells") from None


def _without_unused(node: dict[str, Any]) -> dict[str, Any]:
    return node | UNUSED if "cell_type" in node else node
