"""The `bans` check: the one that reads source, since a course's ban is about source."""

import ast
from collections.abc import Iterator
from typing import Any, NamedTuple

from grader.judge.causes import Charge, Finding
from grader.judge.failure import Counterexample, Failure
from grader.judge.reachable import (
    SCOPES,
    bound_by,
    in_use_by,
    locals_of,
    parts_that_run,
    statements_of,
)
from grader.judge.runner import Runner
from grader.sandbox.session import Session
from grader.spec.checks import Bans

LITERALS = {
    "list": (ast.List, ast.ListComp),
    "dict": (ast.Dict, ast.DictComp),
    "set": (ast.Set, ast.SetComp),
    "tuple": (ast.Tuple,),
}
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
MOST_LISTED = 5


class Breach(NamedTuple):
    file: str
    line: int
    what: str


class BansRunner(Runner):
    check: Bans

    def prepare(self, cases: list[Any]) -> None:
        starter = self.problem.starter or ""
        self.given_lines = {line.strip() for line in starter.splitlines()}

    def fails_drawn_cases(self, session: Session) -> bool:
        return self.examine(session, []).example is not None

    def examine(self, session: Session, charges: list[Charge]) -> Finding:
        texts = _own_texts(session, set(self.problem.helpers))
        statements = [(file, x) for file, text in texts.items() for x in statements_of(file, text)]
        in_use = list(in_use_by(statements, self.problem.student_names))
        search = Search(self.check, [x for _, x in statements], [x for _, x in in_use])
        found = {
            Breach(file, *x) for file, node in in_use for x in search.breaches(node, search.own)
        }
        breaches = [
            x
            for x in sorted(found)
            if texts[x.file].split("\n")[x.line - 1].strip() not in self.given_lines
        ]
        if not breaches:
            return Finding()
        listed = [f"{x.file}, line {x.line} uses {x.what}" for x in breaches[:MOST_LISTED]]
        if more := len(breaches[MOST_LISTED:]):
            listed.append(f"and there are {more} more")
        words = "a search of your code", "it uses nothing that is banned", "; ".join(listed)
        return Finding(Counterexample(Failure(True, False), *words, place=breaches[0][:2]), right=0)


class Search:
    def __init__(self, bans: Bans, statements: list[ast.stmt], in_use: list[ast.stmt]) -> None:
        self.bans = bans
        nodes = [node for statement in statements for node in ast.walk(statement)]
        # A name or a method of the student's own is not the banned one.
        defining = [x for x in statements if not isinstance(x, ast.For)]
        self.own = {name for statement in defining for name in bound_by(statement)}
        self.methods = {node.name for node in nodes if isinstance(node, DEFINITIONS)}
        running = {getattr(x, "id", "") for statement in in_use for x in _all_that_run(statement)}
        self.idle = {node.id for node in nodes if isinstance(node, ast.Name)} - running

    def breaches(self, node: ast.AST, own: set[str]) -> Iterator[tuple[int, str]]:
        if isinstance(node, SCOPES):
            own = own | locals_of(node)
        if what := self._banned_use(node, own) or self._banned_import(node):
            yield getattr(node, "lineno", 1), what
        for child in parts_that_run(node):
            yield from self.breaches(child, own)

    def _banned_use(self, node: ast.AST, own: set[str]) -> str:
        bans = self.bans
        match node:
            case ast.Name(name, ast.Load()) if name in bans.builtins and name not in own:
                return f"the built-in {name}"
            case ast.Attribute(ast.Name("builtins"), name) if name in bans.builtins:
                return f"the built-in {name}"
            case ast.Attribute(ast.Name(module), name) if f"{module}.{name}" in bans.imports:
                return f"{module}.{name}"
            case ast.Call(ast.Attribute(_, name)) if name in {*bans.methods} - self.methods:
                return f"the method {name}"
        if isinstance(getattr(node, "ctx", None), ast.Store):
            return ""
        return next((f"a {x} literal" for x in bans.literals if isinstance(node, LITERALS[x])), "")

    def _banned_import(self, node: ast.AST) -> str:
        """One that only annotations or tests use is none."""
        for bound, name in _imported_by(node):
            is_banned = any(f"{name}.".startswith(f"{x}.") for x in self.bans.imports)
            if is_banned and bound not in self.idle:
                return name
        return ""


def _own_texts(session: Session, helpers: set[str]) -> dict[str, str]:
    """The files and cells that ran, less the course's."""
    texts = session.program.texts
    theirs = helpers | {session.program.adapter}
    return {x: texts[x] for x in session.ran if x in texts and x.rpartition("/")[2] not in theirs}


def _imported_by(node: ast.AST) -> list[tuple[str, str]]:
    """Each as the name that it gets here, and its full one."""
    match node:
        case ast.Import(aliases):
            return [(x.asname or x.name.partition(".")[0], x.name) for x in aliases]
        case ast.ImportFrom(str(module), aliases, 0):
            return [(x.asname or x.name, f"{module}.{x.name}") for x in aliases]
        case ast.Call(
            ast.Name("__import__" | "import_module") | ast.Attribute(_, "import_module"),
            [ast.Constant(str(module)), *_],
        ):
            return [("", module)]
    return []


def _all_that_run(node: ast.AST) -> Iterator[ast.AST]:
    yield node
    for child in parts_that_run(node):
        yield from _all_that_run(child)
