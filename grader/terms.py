"""A spec's `$name`: a blank that a course fills with its own call, or its own word for it."""

import ast
import re
from collections.abc import Mapping
from contextlib import suppress

# A second dollar sign makes it mathematics.
BLANK = re.compile(r"\$([a-z_]+)\b(?!\$)")
OPERATORS = {"len(t)": "len", "key in t": "`in`"}


def filled_in(text: str, terms: Mapping[str, object]) -> str:
    """A blank that no term is named for stays as it is."""

    def fill(blank: re.Match[str]) -> str:
        line = text[: blank.start()].rpartition("\n")[2]
        indent = line[: len(line) - len(line.lstrip())]
        return str(terms.get(blank[1], blank[0])).replace("\n", f"\n{indent}")

    return BLANK.sub(fill, text)


def name_of(call: str, otherwise: str) -> str:
    """The function or method that a line of Python is about."""
    if method := re.search(r"\bt\.(\w+)(\(|$)", call):
        return method[1]
    if call in OPERATORS or re.search(r"\bt[.[]", call):
        return OPERATORS.get(call, f"`{call}`")
    with suppress(SyntaxError):
        match ast.parse(call).body:
            case [ast.Expr(ast.Call(ast.Name(name) | ast.Attribute(_, name)))] if name != "list":
                return name
    return otherwise
