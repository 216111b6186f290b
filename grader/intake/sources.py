"""A submitted file as Python source, whether it is a script or a notebook."""

import ast
import posixpath
import re
import warnings
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from grader.intake.names import COPY_MARKS, stem_of
from grader.intake.program import Chunk
from grader.storage import decode, encoding_of

# As in PEP 263: on the first line, or on the second after a comment or a blank.
CODING = re.compile(
    rb"(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)"
)
STUB_SIGNS = re.compile(r"NotImplementedError|\bpass\b|\.\.\.\s*$", re.MULTILINE)


@dataclass(eq=False)
class Source:
    path: str
    chunks: list[Chunk]
    is_notebook: bool = False
    # Files that a notebook writes with %%writefile, and its cells that are not run.
    written: dict[str, list[Chunk]] = field(default_factory=dict)
    prose: list[Chunk] = field(default_factory=list)
    # For a module that exists only once a notebook has written it: that notebook's path.
    written_by: str = ""

    @property
    def folder(self) -> str:
        return posixpath.dirname(self.path)

    @cached_property
    def stem(self) -> str:
        return stem_of(self.path)

    @cached_property
    def plain_stem(self) -> str:
        return COPY_MARKS.sub("", self.stem)

    @property
    def is_package(self) -> bool:
        return posixpath.basename(self.path) == "__init__.py"

    @cached_property
    def text(self) -> str:
        return "\n".join(text for _, text in self.chunks)

    @cached_property
    def _module_name(self) -> str:
        own = COPY_MARKS.sub("", stem_of(self.folder)) if self.is_package else self.plain_stem
        return _simplified(own)

    def is_named(self, module: str) -> bool:
        """Whether its name is the module's, copy marks, case and spacing aside."""
        return self._module_name == _simplified(module)

    def has_run(self, chunk_names: set[str]) -> bool:
        return any(name in chunk_names for name, _ in self.chunks)

    def defines(self, name: str) -> bool:
        return mentions_definition(self.text, name)

    def writes_out(self, names: list[str]) -> bool:
        """Whether it has code for any of them. A plot's `rate = 0.01` only shares a name."""
        forms = r"(?m)^[ \t]*(class|def)[ \t]+{0}\b|^{0} *= *lambda"
        return any(re.search(forms.format(name), self.text) for name in names)

    def implemented(self, names: list[str]) -> list[str]:
        return [name for name in names if self.defines(name) and not self.is_blank([name])]

    @cached_property
    def statements(self) -> list[ast.stmt] | None:
        """The top level, or None if any of it that may matter does not parse."""
        found: list[ast.stmt] = []
        for _, text in self.chunks:
            body = parsed(text)
            if body is None and (not self.is_notebook or re.search(r"(?m)^(class|def) ", text)):
                return None
            found += body or []
        return found

    def is_blank(self, names: list[str]) -> bool:
        """Whether these names are, so far, only stubs. It labels work and never earns points."""
        if ("return" in self.text and not STUB_SIGNS.search(self.text)) or self.statements is None:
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

    def stubs_in(self, name: str) -> list[str]:
        """This function, or the methods of this class, as far as they are still to be written."""
        return [
            node.name
            for statement in self.statements or []
            if isinstance(statement, ast.FunctionDef | ast.ClassDef) and statement.name == name
            for node in ast.walk(statement)
            if isinstance(node, ast.FunctionDef) and _is_stub(node)
        ]


def decode_python(content: bytes) -> str:
    """By its coding line, as Python does. Editors often save in another encoding and leave it."""
    coding = CODING.match(content[:2000])
    if coding and encoding_of(content) in ("utf-8", "cp1252"):
        with suppress(LookupError, ValueError):
            content.decode(coding[1].decode()).encode()
            return decode(content, coding[1].decode())
    return decode(content)


def parsed(text: str) -> list[ast.stmt] | None:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(text).body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def _simplified(stem: str) -> str:
    return stem.lower().replace("-", "").replace("_", "").replace(" ", "")


def mentions_definition(text: str, name: str) -> bool:
    forms = rf"^[ \t]*(class|def)[ \t]+{name}\b|^{name}[ \t]*(:.*)?=(?!=)|import .* as {name}\b"
    return name in text and bool(re.search(forms, text, re.MULTILINE))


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
