"""The two small notations of specs: steps on a table, and examples as lines of Python."""

import ast
import re
import textwrap
from typing import TypedDict

from grader.models.operations import OPERATIONS


class Example(TypedDict, total=False):
    run: str
    expect: str
    raises: str


def parse_steps(text: str) -> list[tuple[str, int | None]]:
    """`insert 1 8; remove 1; size` as (operation, key) pairs."""
    steps: list[tuple[str, int | None]] = []
    for part in text.split(";"):
        operation, *keys = part.split() or [""]
        if operation not in OPERATIONS or not all(re.fullmatch(r"-?\d+", key) for key in keys):
            raise ValueError(f"`{part.strip()}` is not an operation and whole-number keys")
        if bool(keys) != ("key" in OPERATIONS[operation].takes):
            raise ValueError(f"`{part.strip()}`: {operation} takes {'no ' if keys else ''}keys")
        steps += [(operation, int(key)) for key in keys] or [(operation, None)]
    return steps


def parse_lines(text: str) -> list[Example]:
    """Each statement: a `call == value`, a `call raises Error`, or one that is only run."""
    marked = re.sub(r"(?m)^(\S.*) raises (\w+)$", r"\1\nraise \2", text)
    try:
        statements = ast.parse(marked).body
    except SyntaxError as error:
        raise ValueError(f"not valid Python: {error.msg}: {(error.text or '').strip()}") from None
    lines: list[Example] = []
    for statement in statements:
        match statement:
            case ast.Expr(ast.Compare(call, [ast.Eq()], [value])):
                lines.append({"run": ast.unparse(call), "expect": ast.unparse(value)})
            case ast.Raise(ast.Name(error_name)) if lines:
                lines[-1] = {"run": lines[-1]["run"], "raises": error_name}
            case _:
                lines.append({"run": ast.unparse(statement)})
    return lines


def parse_examples(text: str) -> list[Example]:
    """A case for each line that is judged, with the lines before it."""
    earlier: list[str] = []
    examples: list[Example] = []
    for line in parse_lines(text):
        if "expect" in line or "raises" in line:
            examples.append(line | {"run": "\n".join([*earlier, line["run"]])})
        earlier.append(tolerated(line["run"]) if "raises" in line else line["run"])
    if not examples:
        raise ValueError("needs a line such as `f(1) == 2` or `f(0) raises ValueError`")
    return examples


def tolerated(line: str) -> str:
    return f"with suppress(Exception):\n{textwrap.indent(line, '    ')}"
