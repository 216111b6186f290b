"""Tells the syntax of a later Python from a student's mistake, and sets just that code aside."""

import ast
import re
import sys
from collections.abc import Iterator

# What a line looks like, the version that first runs it, and what to call it.
FEATURES = [
    (r"^\s*except\s*\*", (3, 11), "except*"),
    (r"\w\[[^\[\]]*(?<![\w)\]* ]) *\*\w|\*\w+ *: *\*\w", (3, 11), "unpacking in a subscript"),
    (r"^\s*(class|def|type) +\w+ *\[[^\]]*=", (3, 13), "a default for a type parameter"),
    (r"^\s*(class|def|async +def) +\w+ *\[ *\**\w", (3, 12), "a type parameter"),
    (r"^\s*type +\w+ *(\[.*\])? *=", (3, 12), "a type statement"),
    (r"""(?i)\b(r?f|fr)(["'])((?!\2).)*\{[^}]*\2.*\2.*\}.*\2""", (3, 12), "quotes in an f-string"),
    (r"""(?i)\b(r?f|fr)["'].*\{[^}]*\\[^}]*\}""", (3, 12), "a backslash in an f-string"),
    (r"""(?i)\b(r?f|fr)["'].*\{[^}"']*$""", (3, 12), "a line break in an f-string"),
    (r"""(?i)(?<![\w'"\\])(r?t|tr)(["']).*\{.*\}.*\2""", (3, 14), "a template string"),
    (r"^\s*except +[\w.]+( *, *([\w]+\.)*[A-Z]\w*)+ *:", (3, 14), "except without brackets"),
]
# Names that students import, and the version that first has them.
NAMES = {
    (3, 11): ["typing.Self", "typing.Never", "typing.NotRequired", "enum.StrEnum", "math.exp2"],
    (3, 12): ["typing.override", "itertools.batched", "math.sumprod", "collections.abc.Buffer"],
    (3, 13): ["typing.TypeIs", "typing.ReadOnly", "warnings.deprecated", "copy.replace"],
}
LONGEST_LINE, MOST_SET_ASIDE = 500, 100
# Python may place an error in a bracket a few lines from what causes it.
NEARBY = (0, -1, -2, -3)


class NewerSyntaxError(Exception):
    """Raised in place of a statement that this Python cannot read."""


def parse(source: str, file: str) -> list[ast.stmt]:
    """The statements, with a `raise` in place of each that needs a newer Python."""
    lines = source.split("\n")
    for _ in range(MOST_SET_ASIDE):
        try:
            return ast.parse("\n".join(lines), file).body
        except SyntaxError as error:
            if not (found := _newer_feature(lines, error)):
                raise
            lines = _set_aside(lines, *found)
    raise NewerSyntaxError("this file needs a newer Python")


def _newer_feature(lines: list[str], error: SyntaxError) -> tuple[int, str] | None:
    reported = min(error.lineno or 1, len(lines)) - 1
    for shift in NEARBY if "f-string" in error.msg else (0,):
        index = max(reported + shift, 0)
        for pattern, version, name in FEATURES:
            if sys.version_info < version and re.search(pattern, lines[index][:LONGEST_LINE]):
                return index, _needs(name, version)
    if "f-string expression part cannot include" in error.msg:  # in one of several lines
        return reported, _needs("this f-string", (3, 12))
    return None


def _needs(what: str, version: tuple[int, int]) -> str:
    needed, ours = (f"{major}.{minor}" for major, minor, *_ in (version, sys.version_info))
    return f"{what} needs Python {needed}, but the grader runs Python {ours}"


def for_import(node: ast.stmt, error: BaseException) -> BaseException:
    """The error to report for a statement, which may import what only a newer Python has."""
    if isinstance(node, ast.ImportFrom) and isinstance(error, ImportError):
        name = f"{node.module}.{node.names[0].name}"
        for version, names in NAMES.items():
            if name in names and sys.version_info < version:
                return NewerSyntaxError(_needs(name, version))
    return error


def _set_aside(lines: list[str], index: int, message: str) -> list[str]:
    """Replace the smallest block around this line that lets Python read on past it."""
    for start, end in blocks_around(lines, index):
        refusal = lines[start][: _indent(lines[start])] + f"raise __newer_syntax__({message!r})"
        changed = [*lines[:start], refusal, *[""] * (end - start - 1), *lines[end:]]
        try:
            ast.parse("\n".join(changed))
        except SyntaxError as error:
            if (error.lineno or 0) <= end or isinstance(error, IndentationError):
                continue
        return changed
    raise NewerSyntaxError(f"line {index + 1}: {message}")


def blocks_around(lines: list[str], index: int) -> Iterator[tuple[int, int]]:
    indent = _indent(lines[index])
    for start in range(index, max(index - 1000, -1), -1):
        if _is_code(lines[start]) and _indent(lines[start]) <= indent:
            indent, end = _indent(lines[start]), index + 1
            while end < len(lines) and _continues(lines[end], indent):
                end += 1
            yield start, end


def _continues(line: str, indent: int) -> bool:
    is_clause = re.match(r"\s*([)\]}]|(else|elif|except|finally)\b)", line)
    return (
        not _is_code(line) or _indent(line) > indent or bool(is_clause and _indent(line) == indent)
    )


def _is_code(line: str) -> bool:
    return line.strip()[:1] not in ("", "#")


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
