"""The part of a student's source that a problem's names lead to."""

import ast
from collections.abc import Iterator
from contextlib import suppress

from grader.sandbox.inside import mending

COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda, *COMPREHENSIONS)


def statements_of(file: str, text: str) -> list[ast.stmt]:
    with suppress(Exception):  # what cannot be read has not run either
        return mending.parse(text, file, [])
    return []


def in_use_by(
    statements: list[tuple[str, ast.stmt]], wanted: list[str]
) -> Iterator[tuple[str, ast.stmt]]:
    """The imports, and whatever the problem's names lead to. A student's own tests are free."""
    waiting = [x for x in statements if not _is_main_block(x[1])]
    aliases = [x for _, each in waiting for x in ast.walk(each) if isinstance(x, ast.alias)]
    needed, imported = set(wanted), {x.asname or x.name.partition(".")[0] for x in aliases}
    while found := [x for x in waiting if bound_by(x[1]) & needed or _is_import(x[1])]:
        waiting = [x for x in waiting if x not in found]
        for file, statement in found:
            yield file, statement
            needed.update(_top_level_names(statement, set(), imported))


def _top_level_names(node: ast.AST, local: set[str], imported: set[str]) -> Iterator[str]:
    """Those that running this would look up, in its own module or another."""
    match node:
        case ast.Name(name, ast.Load()) if name not in local:
            yield name
        case ast.alias(name):
            yield name
        case ast.Attribute(value, name) if ast.unparse(value).partition(".")[0] in imported:
            yield name
    if isinstance(node, SCOPES):
        local = local | locals_of(node)
    for child in parts_that_run(node):
        yield from _top_level_names(child, local, imported)


def locals_of(scope: ast.AST) -> set[str]:
    inside = list(ast.walk(scope))[1:]
    declared = {name for node in inside if isinstance(node, ast.Global) for name in node.names}
    return {name for node in inside for name in local_names(node)} - declared


def parts_that_run(node: ast.AST) -> Iterator[ast.AST]:
    """To name a type, in an annotation or a test for it, is not to use one."""
    match node:
        case (
            ast.Call(ast.Name("isinstance"), [value, _])
            | ast.Call(ast.Name("cast") | ast.Attribute(_, "cast"), [_, value])
            | ast.Compare(ast.Call(ast.Name("type"), [value]))
        ):
            yield value
        case ast.Assign([ast.Name("__slots__")]):
            pass
        case ast.Assign([ast.Tuple()], ast.Tuple(values)):
            yield from values
        case _:
            for field, value in ast.iter_fields(node):
                if field not in ("annotation", "returns"):
                    children = value if isinstance(value, list) else [value]
                    yield from (x for x in children if isinstance(x, ast.AST))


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
