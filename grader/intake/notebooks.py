"""Reads a notebook as Python: its code cells in order, less IPython's own syntax."""

import io
import json
import re
import tokenize
import warnings
from contextlib import suppress
from pathlib import PurePosixPath
from typing import Any

from grader.intake.sources import Source

# Marks the cell that checks the work, which is no part of it.
SELF_CHECK = "# hashgrade: self-check"
PYTHON_CELL_MAGICS = ("time", "timeit", "capture", "prun", "writefile", "file", "python", "python3")
TIMED = re.compile(r"(\s*(?:[\w, ]+=\s*)?)%time\s+(.*)")
NOT_PYTHON = re.compile(r"(\s*)(?:[%!?]|[\w, ]+=\s*[%!]|[\w.]+\?+\s*$|(?:pip3?|conda) install )")


class NotANotebook(Exception):
    pass


def read_notebook(path: str, text: str) -> Source:
    source = Source(path, [], is_notebook=True)
    for number, (kind, content) in enumerate(_cells(text), 1):
        name = f"{path}, cell {number}"
        if kind != "code":
            source.prose.append((name, content))
        elif SELF_CHECK not in content:
            source.chunks.append((name, to_python(content)))
            if target := re.match(r"\s*%%(?:write)?file +(-a +)?[\"']?([^\"'\n]+)\.py", content):
                module = PurePosixPath(target[2]).name
                earlier = source.written.get(module, []) if target[1] else []
                source.written[module] = [*earlier, source.chunks[-1]]
    return source


def _cells(text: str) -> list[tuple[str, str]]:
    import nbformat  # slow to import, and most submissions are not notebooks

    if not text.strip():
        raise NotANotebook("it is empty")
    try:
        data: Any = json.loads(text)
        # Reading never validates: missing ids or metadata cost nobody a grade.
        if "worksheets" in data:
            cells = [cell for sheet in data["worksheets"] for cell in sheet["cells"]]
        else:
            cells = data["cells"]
        kept = [
            {
                "cell_type": cell["cell_type"],
                "source": cell.get("input", cell.get("source")) or "",
                "metadata": {},
            }
            for cell in cells
        ]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            notebook = nbformat.v4.to_notebook_json({"cells": kept, "metadata": {}})  # type: ignore[no-untyped-call]
        return [(cell.cell_type, re.sub(r"\r\n?", "\n", cell.source)) for cell in notebook.cells]
    except json.JSONDecodeError as error:
        raise NotANotebook(f"line {error.lineno} is not JSON") from None
    except (TypeError, KeyError, AttributeError, ValueError, RecursionError):
        raise NotANotebook("it has no list of cells") from None


def to_python(cell: str) -> str:
    """The cell with magics and shell lines blanked, so every line keeps its number."""
    lines = cell.split("\n")
    for number, line in enumerate(lines):
        if magic := re.match(r"\s*%%(\w*)", line):
            if magic[1] not in PYTHON_CELL_MAGICS:
                return ""
            lines[number] = ""
        elif line.strip() and not line.startswith("#"):
            break
    # IPython takes off the indentation that a whole pasted cell shares with its first line.
    indent = re.match(r"[ \t]*", next(filter(str.strip, lines), ""))
    lines = [line.removeprefix(indent[0] if indent else "") for line in lines]
    start, continued = 0, False
    for number, line in enumerate(lines):
        timed, other = TIMED.fullmatch(line), NOT_PYTHON.match(line)
        if continued:
            lines[number], continued = "", line.endswith("\\")
        elif (timed or other) and _starts_statement(lines[start:number]):
            start = number
            if timed:
                lines[number] = timed[1] + timed[2]
            elif other:
                lines[number], continued = other[1] + "pass", line.endswith("\\")
    return "\n".join(lines)


def _starts_statement(before: list[str]) -> bool:
    """Whether the next line is outside every string, bracket and continued line."""
    text = "".join(line.lstrip() + "\n" for line in before)
    with (
        suppress(tokenize.TokenError, SyntaxError, ValueError, SystemError),
        warnings.catch_warnings(),
    ):
        warnings.simplefilter("ignore")
        for _ in tokenize.generate_tokens(io.StringIO(text).readline):
            pass
        return True
    return False
