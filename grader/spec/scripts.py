"""The two small notations of specs: steps on a table, and examples as lines of Python."""

import ast
import re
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


def parse_examples(text: str) -> list[Example]:
    """A case for each `call == value` or `call raises Error`, with the lines before it."""
    marked = re.sub(r"(?m)^(\S.*) raises (\w+)$", r"\1\nraise \2", text)
    try:
        statements = ast.parse(marked).body
    except SyntaxError as error:
        raise ValueError(f"not valid Python: {error.msg}: {(error.text or '').strip()}") from None
    earlier: list[str] = []
    examples: list[Example] = []
    for statement in statements:
        match statement:
            case ast.Expr(ast.Compare(call, [ast.Eq()], [value])):
                earlier.append(ast.unparse(call))
                examples.append({"run": "\n".join(earlier), "expect": ast.unparse(value)})
            case ast.Raise(ast.Name(error_name)) if earlier:
                examples.append({"run": "\n".join(earlier), "raises": error_name})
                earlier[-1] = tolerated(earlier[-1])
            case _:
                earlier.append(ast.unparse(statement))
    if not examples:
        raise ValueError("needs a line such as `f(1) == 2` or `f(0) raises ValueError`")
    return examples


def tolerated(line: str) -> str:
    return f"with suppress(Exception):\n    {line}"
