"""A submitted file as Python source, whether it is a script or a notebook."""

import ast
import re
import warnings
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath

from grader.intake.program import Chunk

SCRIPT = re.compile(r"(\.py)+(\.txt)?$", re.IGNORECASE)
NOTEBOOK = re.compile(r"(\.ipynb)+(\.json|\.txt)?$", re.IGNORECASE)
# What browsers, Jupyter, file managers and Canvas add to a name that is taken.
COPY_MARKS = re.compile(
    r"^copy of |( ?\(\d+\)|-\d+|[-_ ]+copy ?\d*|-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})+$",
    re.IGNORECASE,
)
STUB_SIGNS = re.compile(r"NotImplementedError|\bpass\b|\.\.\.\s*$", re.MULTILINE)


@dataclass
class Source:
    path: str
    chunks: list[Chunk]
    is_notebook: bool = False
    # Modules that a notebook writes with %%writefile, and its Markdown cells.
    written: dict[str, list[Chunk]] = field(default_factory=dict)
    prose: list[Chunk] = field(default_factory=list)

    @property
    def stem(self) -> str:
        return NOTEBOOK.sub("", SCRIPT.sub("", PurePosixPath(self.path).name))

    @property
    def plain_stem(self) -> str:
        return COPY_MARKS.sub("", self.stem)

    def defines(self, name: str) -> bool:
        return any(mentions_definition(text, name) for _, text in self.chunks)

    @cached_property
    def statements(self) -> list[ast.stmt] | None:
        """The top level, or None if any of it does not parse."""
        found: list[ast.stmt] = []
        for _, text in self.chunks:
            try:
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    found += ast.parse(text).body
            except (SyntaxError, ValueError, RecursionError, MemoryError):
                if not self.is_notebook or re.search(r"(?m)^(class|def) ", text):
                    return None
        return found

    def is_blank(self, names: list[str]) -> bool:
        """Whether these names are, so far, only stubs. It labels work and never earns points."""
        text = "\n".join(text for _, text in self.chunks)
        if ("return" in text and not STUB_SIGNS.search(text)) or self.statements is None:
            return False
        last: dict[str, ast.stmt] = {}
        for statement in self.statements:
            if isinstance(statement, ast.FunctionDef | ast.ClassDef):
                last[statement.name] = statement
            elif not _is_stub(statement):
                # An import or an assignment may bind or complete any name that it mentions.
                for node in ast.walk(statement):
                    for name in _bound_by(node, names):
                        last[name] = statement
        found = [last[name] for name in names if name in last]
        return all(map(_is_stub, found or self.statements))


def mentions_definition(text: str, name: str) -> bool:
    return name in text and bool(
        re.search(rf"(?m)^[ \t]*(?:class|def)[ \t]+{name}\b|^{name}[ \t]*=", text)
    )


def _bound_by(node: ast.AST, names: list[str]) -> list[str]:
    match node:
        case ast.alias("*"):
            return names
        case ast.alias(name, alias):
            return [alias or name]
        case ast.Name(name, ast.Store()) | ast.Attribute(ast.Name(name), _, ast.Store()):
            return [name]
        case (
            ast.FunctionDef(name)
            | ast.ClassDef(name)
            | ast.Call(ast.Name("setattr"), [ast.Name(name), *_])
        ):
            return [name]
    return []


def _is_stub(node: ast.stmt) -> bool:
    match node:
        case ast.FunctionDef(body=body, decorator_list=[] | [ast.Name("property")]):
            return all(map(_is_stub, body))
        case ast.ClassDef(body=body, bases=[], decorator_list=[]):
            return all(map(_is_stub, body))
        case ast.Raise(ast.Name("NotImplementedError") | ast.Call(ast.Name("NotImplementedError"))):
            return True
        case ast.Pass() | ast.Expr(ast.Constant()) | ast.AnnAssign(value=None):
            return True
    return False
