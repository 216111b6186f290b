"""A notebook's cells as Python: what IPython would run, less what needs a shell or a screen."""

import io
import re
import shlex
import tokenize
import warnings
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from grader.intake.sources import Source

# Marks the cell that checks the work, which is no part of it.
SELF_CHECK = "# hashgrade: self-check"
PYTHON_CELL_MAGICS = ("time", "capture", "prun", "writefile", "file", "python", "python3")
WRITES_FILE = re.compile(r"\s*(?:#.*\n\s*)*%%(?:write)?file +(-a +|--append +)?(.+)\n?")
TIMED = re.compile(r"(\s*(?:[\w, ]+=\s*)?)%time\s+(.*)")
NOT_PYTHON = re.compile(r"(\s*)(?:[%!?]|[\w, ]+=\s*[%!]|[\w.]+\?+\s*$|(?:pip3?|conda) install )")
PROMPT = re.compile(r"^(>>>|\.\.\.)( |$)")
BARE_MAGIC = re.compile(r"^(run|load) +(-i +)?[\w./-]+\.(py|ipynb) *$")
FILE_MAGIC = re.compile(r"\s*%(run|load|cd) +(.+)")


class Cell(NamedTuple):
    # As messages call it.
    name: str
    text: str
    is_code: bool = True


def as_source(path: str, cells: Iterable[Cell]) -> Source:
    source = Source(path, [], is_notebook=True)
    for name, text, is_code in cells:
        python = to_python(text) if is_code and SELF_CHECK not in text else ""
        if is_code and (target := WRITES_FILE.match(text)):
            file = target[2].strip().strip("\"'")
            earlier = source.written.get(file, []) if target[1] else []
            content = python if file.endswith(".py") else text[target.end() :]
            source.written[file] = [*earlier, (name, content)]
            continue
        if python:
            source.chunks.append((name, python))
        else:
            source.prose.append((name, text))
    return source


def to_python(cell: str) -> str:
    """The cell with magics and shell lines replaced, so every line keeps its number."""
    lines = cell.split("\n")
    # IPython takes off pasted prompts, and knows its magics without their %.
    if PROMPT.match(cell.lstrip("\n")):
        lines = [PROMPT.sub("", line) for line in lines]
    lines = [BARE_MAGIC.sub(r"%\g<0>", line) for line in lines]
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
        elif (timed or other) and starts_statement(lines[start:number]):
            start = number
            if timed:
                lines[number] = timed[1] + timed[2]
            elif other:
                lines[number], continued = other[1] + _in_place_of(line), line.endswith("\\")
    return "\n".join(lines)


def _in_place_of(line: str) -> str:
    """The sandbox's loader supplies `__run__` and `__cd__`."""
    if magic := FILE_MAGIC.match(line):
        with suppress(ValueError, StopIteration):
            words = shlex.split(magic[2], posix=False)
            file = next(word for word in words if not word.startswith("-")).strip("\"'")
            if magic[1] == "cd":
                return f"__cd__({file!r})"
            shares_names = magic[1] == "load" or "-i" in words or file.endswith(".ipynb")
            return f"__run__({file!r}, globals(), {shares_names})"
    return "pass"


def starts_statement(before: list[str]) -> bool:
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
