"""Fingerprints of code that renaming, comments, layout and the order of methods do not change."""

import ast
import builtins
import zlib
from collections.abc import Iterator

import numpy
from copydetect.utils import winnow

# A match is this many nodes of the syntax tree in a row: about two lines.
RUN, WINDOW = 14, 3
# Those of built-in types, less the names that students give to their own.
FIXED_METHODS = {name for kind in (list, dict, set, str, int) for name in vars(kind)} - {
    *("keys", "values", "items", "count", "index", "get", "insert", "remove", "add", "find")
}
NOT_CODE = ("annotation", "returns", "ctx", "decorator_list")
# A file or cell, and a line of it.
Place = tuple[str, int]


def runs_in(statements: list[tuple[str, ast.stmt]], winnowed: bool) -> dict[int, set[Place]]:
    """Each fingerprint with its lines. Those of the starter are all needed, to be taken out."""
    found: dict[int, set[Place]] = {}
    for file, statement in statements:
        for part in _parts(statement):
            tokens, lines = zip(*_tokens(part, 1), strict=True)
            starts = range(len(tokens) - RUN + 1)
            hashes = [zlib.crc32(" ".join(tokens[i : i + RUN]).encode()) for i in starts]
            if winnowed and len(hashes) > WINDOW:
                starts = winnow(numpy.array(hashes), WINDOW, remove_duplicates=False)[1].tolist()
            for start in starts:
                found.setdefault(hashes[start], set()).update(
                    (file, line) for line in lines[start : start + RUN]
                )
    return found


def _parts(statement: ast.stmt) -> Iterator[ast.stmt]:
    """Each method by itself, so that no run spans two."""
    if isinstance(statement, ast.ClassDef):
        for member in statement.body:
            yield from _parts(member)
    elif not _is_padding(statement):
        yield statement


def _is_padding(node: ast.AST) -> bool:
    match node:
        case ast.Expr(ast.Constant() | ast.Call(ast.Name("print"))):
            return True
    return isinstance(node, ast.Pass | ast.Import | ast.ImportFrom)


def _tokens(node: ast.AST, line: int) -> Iterator[tuple[str, int]]:
    line = getattr(node, "lineno", line)
    yield _token(node), line
    for field, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and field not in NOT_CODE and not _is_padding(child):
                yield from _tokens(child, line)


def _token(node: ast.AST) -> str:
    match node:
        case ast.Call(ast.Name(name)) if name in vars(builtins):
            return name
        case ast.Call(ast.Attribute(_, name)) if name in FIXED_METHODS:
            return name
        case ast.Constant(value) if value is None or (
            isinstance(value, int) and abs(value) < 2**64
        ):
            return repr(value)
        case ast.AnnAssign():
            return "Assign"
    return type(node).__name__
