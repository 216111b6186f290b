"""Loads a submission one top-level statement at a time, so that demo code cannot sink it."""

import __future__

import ast
import builtins
import importlib
import importlib.util
import math
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib.machinery import ModuleSpec
from types import ModuleType, SimpleNamespace
from typing import Any

from . import kit, mending, newer_syntax
from .importer import SHADOWING, Importer
from .output import Output
from .watch import FILE, LINE, STEP, Watch

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.AnnAssign)
LAZY_ANNOTATIONS = __future__.annotations.compiler_flag
BAD_ANNOTATION = (NameError, AttributeError, TypeError)
UNREADABLE = (SyntaxError, ValueError, RecursionError, newer_syntax.NewerSyntaxError)
MOST_REPORTED = 20

Namespace = dict[str, Any]


class Loader:
    """Runs the submission's sources, each a list of (file or cell, text)."""

    def __init__(self, request: dict[str, Any], watch: Watch, output: Output) -> None:
        self.watch, self.cells, self.skip = watch, set(request["cells"]), request["skip"]
        self.importer = Importer(request, self)
        self.sources: dict[str, list[tuple[str, str]]] = {
            self.importer.absolute(path): chunks for path, chunks in request["sources"].items()
        }
        self.skipped: list[dict[str, Any]] = []
        self.ran: list[str] = []
        self.modules: dict[str, ModuleType] = {}
        self.may_mend: bool = request["mend"]
        self.mends: list[mending.Mend] = []
        self.builtins = vars(builtins) | {
            "__import__": self.importer.import_,
            "print": output.print,
            # What intake/cells.py, newer_syntax.py and this file write into a source.
            "__run__": self.run_magic,
            "__cd__": _cd_magic,
            "__skip__": self._skip,
            "__newer_syntax__": newer_syntax.NewerSyntaxError,
        }
        watch.files = {name: number for number, name in enumerate(request["files"])}
        watch.skipped = self.skipped

    def load_file(self, path: str, names: list[str]) -> ModuleType:
        """Run a source as a module with all these names, unless it has been imported already."""
        path = self.importer.absolute(path)
        if package := names[0].rpartition(".")[0]:
            with suppress(ImportError, Unreadable):
                self.importer.import_(package)
        if (module := self.modules.get(path)) and module in sys.modules.values():
            return module
        module = importlib.util.module_from_spec(self.importer.spec_of(names[0], path))
        sys.modules.update(dict.fromkeys(names, module))
        self.exec_module(module)
        return module

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def get_data(self, path: str) -> bytes:
        """For pkgutil, as the next is for importlib.resources."""
        with open(path, "rb") as file:
            return file.read()

    def get_resource_reader(self, name: str) -> Any:
        readers = importlib.import_module("importlib.readers")
        return readers.FileReader(SimpleNamespace(path=sys.modules[name].__file__))

    def exec_module(self, module: ModuleType) -> None:
        names = vars(module)
        shadowed = module.__name__.removeprefix(SHADOWING)
        if shadowed != module.__name__ and shadowed in sys.stdlib_module_names:
            names["__getattr__"] = lambda name: getattr(importlib.import_module(shadowed), name)
        if "__file__" in names:  # a bare folder has none
            self.modules[names["__file__"]] = module
            self._run_source(names["__file__"], names)

    def run_magic(self, file: str, names: Namespace, shares_names: bool) -> None:
        """IPython's `%run`."""
        if not (path := self.importer.find_file(file)):
            raise FileNotFoundError(f"there is no {file} in the submission")
        own = names if shares_names else {"__name__": "__main__", "__file__": path}
        self._run_source(path, own)
        names.update({name: value for name, value in own.items() if name[:2] != "__"})

    def _run_source(self, path: str, names: Namespace) -> None:
        names["__builtins__"] = self.builtins
        progress = self.watch.progress
        importing_line = progress[FILE], progress[LINE]
        flags = 0
        for file, text in self.sources[path]:
            self.ran.append(file)
            if file in self.cells:
                names["__builtins__"] = {"display": self.builtins["print"]} | self.builtins
            is_main = names["__name__"] == "__main__"
            for statement in _one_at_a_time(self._parse(file, text), is_main):
                match statement:
                    case ast.ImportFrom("__future__", [ast.alias("annotations")]):
                        flags = LAZY_ANNOTATIONS
                self._run(statement, file, names, flags)
        progress[FILE], progress[LINE] = importing_line

    def _parse(self, file: str, text: str) -> list[ast.stmt]:
        self.watch.mark(file, 0)
        if (file, 0) in self.skip:
            return []
        try:
            # A cell that defines nothing is scratch work.
            if self.may_mend and "def " in text:
                return mending.parse(text, file, self.mends)
            return newer_syntax.parse(text, file)
        except UNREADABLE as error:
            if file not in self.cells:
                raise Unreadable(self._record(error, file, 1)) from None
            self.skipped.append(self._record(error, file, 1))
            return []

    def _run(
        self, node: ast.stmt, file: str, names: Namespace, flags: int, is_whole: bool = True
    ) -> None:
        if (file, node.lineno) in self.skip:
            return
        self.watch.progress[STEP] += 1
        self.watch.mark(file, node.lineno)
        try:
            exec(compile(ast.Module([node], []), file, "exec", flags, dont_inherit=True), names)
        except Unreadable as error:
            self.skipped.append(error.record)
        except BaseException as error:
            # Python 3.14 leaves annotations alone, and one may name a package that is not here.
            if isinstance(node, DEFINITIONS) and isinstance(error, BAD_ANNOTATION) and not flags:
                self._run(node, file, names, LAZY_ANNOTATIONS)
            elif isinstance(node, ast.ClassDef) and isinstance(error, NameError) and is_whole:
                self._run(_member_by_member(node, file), file, names, flags, is_whole=False)
            else:
                self._skip(newer_syntax.for_import(node, error), file, node.lineno)

    def _skip(self, error: BaseException, file: str, line: int) -> None:
        self.skipped.append(self._record(error, file, line))

    def _record(self, error: BaseException, file: str, line: int) -> dict[str, Any]:
        record = {**self.watch.describe(error), "file": file, "line": line, "after_skip": False}
        if isinstance(error, SyntaxError) and error.filename == file:
            record |= {"text": error.msg, "line": error.lineno or line}
        return record


class Unreadable(SyntaxError):
    """A file that does not parse, so that none of it can run."""

    def __init__(self, record: dict[str, Any]) -> None:
        super().__init__(f"{record['file']}, line {record['line']}: {record['text']}")
        self.record = record


def _one_at_a_time(statements: list[ast.stmt], is_main: bool) -> Iterator[ast.stmt]:
    """The smallest pieces that can be skipped: `import numpy, math` must still import math."""
    for statement in statements:
        match statement:
            case ast.Import(aliases):
                for alias in aliases:
                    yield ast.copy_location(ast.Import([alias]), statement)
            case ast.ImportFrom(module, aliases, level):
                for alias in aliases:
                    yield ast.copy_location(ast.ImportFrom(module, [alias], level), statement)
            case ast.If(
                ast.Compare(ast.Name("__name__"), [ast.Eq()], [ast.Constant("__main__")]), body
            ) if is_main:
                yield from _one_at_a_time(body, is_main)
            case _:
                yield statement


def _member_by_member(node: ast.ClassDef, file: str) -> ast.ClassDef:
    """A method whose default or decorator names a missing package must not cost the class."""
    for index, member in enumerate(node.body):
        guard = f"try: pass\nexcept NameError as error: __skip__(error, {file!r}, {member.lineno})"
        [guarded] = ast.increment_lineno(ast.parse(guard), member.lineno - 1).body
        assert isinstance(guarded, ast.Try)
        guarded.body, node.body[index] = [member], guarded
    return node


def _cd_magic(folder: str) -> None:
    with suppress(OSError):  # most often a folder on the student's own disk
        os.chdir(folder)


def load(request: dict[str, Any], watch: Watch, output: Output) -> tuple[Namespace, Namespace]:
    """The names that the problem asks for, and a report on loading them."""
    loader = Loader(request, watch, output)
    sys.argv[:] = [loader.importer.absolute(request["main"])]
    _cd_magic(request["working_folder"] or ".")
    try:
        found = _student_names(loader, request)
    except Unreadable as error:
        return {}, {"fatal": error.record}
    names = {name: found[theirs] for name, theirs in request["names"].items() if theirs in found}
    report = {
        "defined": list(names),
        "skipped": loader.skipped[:MOST_REPORTED],
        "refused": loader.importer.refused[:MOST_REPORTED],
        "ran": loader.ran,
        "mends": loader.mends,
    }
    loader.skipped.clear()
    for module in request["helpers"]:
        names[module] = _Lazy(loader, module)
    for name, module in request["supplied"].items():
        if name not in kit.__all__ and not (hasattr(math, name) or hasattr(builtins, name)):
            with suppress(Exception):  # the check that uses it will say what is missing
                names[name] = getattr(names[module], name) if module else found[name]
    return names, report


def _student_names(loader: Loader, request: dict[str, Any]) -> Namespace:
    main = loader.load_file(request["main"], request["main_names"])
    for number, (path, name, stubs, absent) in enumerate(request["parts"]):
        wanted = stubs + [x for x in absent if x not in vars(main)]
        try:
            part = vars(loader.load_file(path, [name or f"part_{number}"])) if wanted else {}
        except Unreadable as error:
            loader.skipped.append(error.record)
        else:
            vars(main).update({x: part[x] for x in wanted if x in part})
    if loader.may_mend:
        wanted, file = request["student_names"], request["main"]
        loader.mends += mending.near_names(main, wanted, file)
        for name, methods in request["methods"].items():
            if isinstance(owner := vars(main).get(name), type):
                loader.mends += mending.near_names(owner, methods, file)
    # An adapter, or a course's helper, imports the student's work under the problem's name.
    sys.modules[request["module"]] = main
    if request["adapter"]:
        return vars(main) | vars(loader.load_file(request["adapter"], ["course_adapter"]))
    return vars(main)


class _Lazy:
    """A course's helper module, loaded only if a check uses it."""

    def __init__(self, loader: Loader, module: str) -> None:
        self._loader, self._module = loader, module

    def __getattr__(self, name: str) -> Any:
        return getattr(self._loader.importer.import_(self._module), name)
