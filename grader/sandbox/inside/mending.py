"""Mends what a teaching assistant would: a near name, and a syntax error in one definition."""

import ast
import re
from typing import Any

from . import newer_syntax

MOST_MENDED = 4
LEAST_LIKENESS = 0.75
DEFINITION = re.compile(r"\s*(?:async +)?def +(\w+)")
CLOSING = {"(": ")", "[": "]", "{": "}"}

# The file, the line, and what the student has to do.
Mend = tuple[str, int, str]


def parse(source: str, file: str, mends: list[Mend]) -> list[ast.stmt]:
    """Raises the first error, if they cannot all be mended."""
    lines, made, errors = source.split("\n"), [], []
    for _ in range(MOST_MENDED + 1):
        try:
            statements = newer_syntax.parse("\n".join(lines), file)
        except SyntaxError as error:
            errors.append(error)
            index = min(error.lineno or 1, len(lines)) - 1
            if not (found := _repaired(lines, index, error) or _set_aside(lines, index, error)):
                break
            lines = found[0]
            made.append((file, index + 1, found[1]))
        else:
            mends += made
            return statements
    raise errors[0]


def _error_line(lines: list[str]) -> int:
    """Counted from 0. Past the end if there is no error."""
    try:
        ast.parse("\n".join(lines))
    except SyntaxError as error:
        return (error.lineno or 1) - 1
    return len(lines)


def _repaired(lines: list[str], index: int, error: SyntaxError) -> tuple[list[str], str] | None:
    """Only where there is one likely meaning."""
    code, tries = re.sub(r"\s+#[^'\"]*$", "", lines[index]).rstrip(), []
    if code.lstrip().startswith(("def ", "class ", "if ", "el", "for ", "while ", "try", "ex")):
        tries.append((f"{code}:", "add the missing colon"))
    if code.lstrip().startswith(("if ", "elif ", "while ")):
        tries.append((re.sub(r"(?<![=!<>:])=(?!=)", "==", code, count=1), "write == to compare"))
    if "never closed" in error.msg and (bracket := CLOSING.get(error.msg[1])):
        closed = f"{code[:-1]}{bracket}:" if code.endswith(":") else code + bracket
        tries.append((closed, f"add the missing {bracket}"))
    for line, advice in tries:
        changed = [*lines[:index], line, *lines[index + 1 :]]
        if _error_line(changed) > index + 1:
            return changed, advice
    return None


def _set_aside(lines: list[str], index: int, error: SyntaxError) -> tuple[list[str], str] | None:
    """The definition stays, and raises when it is called."""
    for start, end in newer_syntax.blocks_around(lines, index):
        if match := DEFINITION.match(lines[start]):
            indent = match[0][: len(match[0]) - len(match[0].lstrip())]
            stub = f"{indent}def {match[1]}(*_): raise SyntaxError({error.msg!r})"
            changed = [*lines[:start], stub, *[""] * (end - start - 1), *lines[end:]]
            if _error_line(changed) >= end:
                return changed, f"mend the syntax error in {match[1]} ({error.msg})"
    return None


def near_names(owner: Any, wanted: list[str], file: str) -> list[Mend]:
    """Gives a module or a class each name that it lacks, if just one of its own is near that."""
    own = {
        name: value
        for name, value in vars(owner).items()
        if callable(value) or isinstance(value, staticmethod | classmethod | property)
        if name not in wanted
    }
    mends: list[Mend] = []
    for name in wanted:
        if getattr(owner, name, None) not in (None, getattr(object, name, None)):
            continue
        likeness = {other: _likeness(name, other) for other in own}
        best = [x for x in own if likeness[x] == max(likeness.values()) >= LEAST_LIKENESS]
        if len(best) == 1:
            setattr(owner, name, value := own.pop(best[0]))
            code = getattr(value, "__code__", None)
            where, line = (code.co_filename, code.co_firstlineno) if code else (file, 0)
            mends.append((where, line, f"rename {best[0]} to {name}"))
    return mends


def _likeness(name: str, other: str) -> float:
    from difflib import SequenceMatcher  # few workers need it

    # A private helper is no attempt at a public name.
    if other.startswith("_") and not (name.startswith("_") or other.endswith("_")):
        return 0
    one, two = (text.replace("_", "").lower() for text in (name, other))
    if sorted(one) == sorted(two):
        return 1 if one == two else 0.95
    has_it_as_a_word = one in other.lower().split("_") or two.startswith(one)
    return max(SequenceMatcher(None, one, two).ratio(), LEAST_LIKENESS if has_it_as_a_word else 0)
