"""The part of a student's source that a problem's names lead to."""

import ast
from collections.abc import Iterator
from contextlib import suppress

from grader.sandbox.inside import mending


def statements_of(file: str, text: str) -> list[ast.stmt]:
    with suppress(Exception):  # what cannot be read has not run either
        return mending.parse(text, file, [])
    return []


def in_use_by(
    statements: list[tuple[str, ast.stmt]], wanted: list[str]
) -> Iterator[tuple[str, ast.stmt]]:
    """The imports, and whatever the problem's names lead to. A student's own tests are free."""
    waiting = [x for x in statements if not _is_main_block(x[1])]
    needed = set(wanted)
    while found := [x for x in waiting if bound_by(x[1]) & needed or _is_import(x[1])]:
        waiting = [x for x in waiting if x not in found]
        for file, statement in found:
            yield file, statement
            for node in ast.walk(statement):
                needed |= {getattr(node, key, "") for key in ("id", "attr")}
                needed |= {node.name} if isinstance(node, ast.alias) else set()


def _is_import(node: ast.stmt) -> bool:
    first = node.body[0] if isinstance(node, ast.Try) else node
    return isinstance(first, ast.Import | ast.ImportFrom)


def _is_main_block(node: ast.stmt) -> bool:
    match node:
        case ast.If(ast.Compare(ast.Name("__name__"))):
            return True
    return False


def bound_by(statement: ast.stmt) -> set[str]:
    """The names that a top-level statement defines, or gives an attribute to."""
    match statement:
        case ast.FunctionDef(name) | ast.AsyncFunctionDef(name) | ast.ClassDef(name):
            return {name}
        case ast.Assign([ast.Attribute(ast.Name(name))]):
            return {name}
    if _is_main_block(statement):
        return set()
    return {name for node in ast.walk(statement) for name in local_names(node)}


def local_names(node: ast.AST) -> list[str]:
    match node:
        case (
            ast.Name(name, ast.Store()) | ast.arg(name) | ast.FunctionDef(name) | ast.ClassDef(name)
        ):
            return [name]
    return []
