"""Loads a submission one top-level statement at a time, so that demo code cannot sink it."""

import __future__

import ast
import builtins
import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType, SimpleNamespace
from typing import Any

from .watch import STEP, Watch

# A student's random.py is loaded under this prefix, so Python's own modules never get it.
SHADOWING = "student_"
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
# The excerpt of output is full long before this, and later prints would only cost time.
PRINTS_KEPT = 400


class Unloadable(BaseException):
    """Python itself would never get as far as the definitions."""


class Loader:
    """An import hook over the submission's modules, each a list of (file or cell, source)."""

    def __init__(self, request: dict[str, Any], watch: Watch) -> None:
        self.watch = watch
        self.stdlib = sys.stdlib_module_names
        self.modules: dict[str, list[tuple[str, str]]] = {
            (SHADOWING if name.partition(".")[0] in self.stdlib else "") + name: chunks
            for name, chunks in request["modules"].items()
        }
        self.packages, self.cells, self.skip = (request[k] for k in ("packages", "cells", "skip"))
        self.skipped: list[dict[str, Any]] = []
        self.prints = 0
        self.builtins = {**vars(builtins), "__import__": self.import_, "print": self.print}
        watch.files = {name: number for number, name in enumerate(request["files"])}
        sys.meta_path.insert(0, self)

    def print(self, *values: Any, **options: Any) -> None:
        self.prints += 1
        if self.prints < PRINTS_KEPT or (options.get("file") or sys.stdout) is not sys.__stdout__:
            print(*values, **options)
        elif self.prints == PRINTS_KEPT:
            print("[the rest was cut]")

    def import_(
        self, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> Any:
        if level and globals and globals.get("__package__"):
            return __import__(name, globals, locals, fromlist, level)
        # A relative import with no package around it means the file next door.
        if not name:
            return SimpleNamespace(**{part: self.import_(part) for part in fromlist})
        top = name.partition(".")[0]
        if SHADOWING + name in self.modules and top not in sys.builtin_module_names:
            name = SHADOWING + name
        elif not (top in self.modules or top in self.stdlib or top in self.packages):
            raise ModuleNotFoundError(
                f"the package '{top}' is not available: use the standard library"
                + "".join(f", {package}" for package in self.packages)
                + " and your own files"
            )
        return __import__(name, globals, locals, fromlist)

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if name not in self.modules:
            return None
        is_package = any(other.startswith(name + ".") for other in self.modules)
        return ModuleSpec(name, self, is_package=is_package)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        names = vars(module)
        names["__builtins__"] = self.builtins
        shadowed = module.__name__.removeprefix(SHADOWING)
        if shadowed != module.__name__ and shadowed in self.stdlib:
            names["__getattr__"] = lambda name: getattr(importlib.import_module(shadowed), name)
        flags = 0
        for file, source in self.modules[module.__name__]:
            names["__file__"] = file
            statements = self._parse(file, source)
            last = max((s.lineno for s in statements if isinstance(s, DEFINITIONS)), default=0)
            for statement in statements:
                if isinstance(statement, ast.ImportFrom) and statement.module == "__future__":
                    flags |= __future__.annotations.compiler_flag * any(
                        alias.name == "annotations" for alias in statement.names
                    )
                self._run(statement, file, names, flags, vital=statement.lineno <= last)

    def _parse(self, file: str, source: str) -> list[ast.stmt]:
        self.watch.mark(file, 0)
        if (file, 0) in self.skip:
            return []
        try:
            return ast.parse(source, file).body
        except (SyntaxError, ValueError, RecursionError) as error:
            self._skip(error, file, getattr(error, "lineno", None) or 1, fatal=True)
            return []

    def _run(self, node: ast.stmt, file: str, names: Any, flags: int, vital: bool) -> None:
        if (file, node.lineno) in self.skip:
            return
        self.watch.progress[STEP] += 1
        self.watch.mark(file, node.lineno)
        try:
            exec(compile(ast.Module([node], []), file, "exec", flags, dont_inherit=True), names)
        except Unloadable as error:
            if vital and file not in self.cells:
                raise
            self.skipped.append(error.args[0])
        except SyntaxError as error:
            self._skip(error, file, error.lineno or node.lineno, fatal=True)
        except BaseException as error:
            self._skip(error, file, node.lineno, fatal=vital and isinstance(error, ImportError))

    def _skip(self, error: BaseException, file: str, line: int, fatal: bool) -> None:
        record = {**self.watch.describe(error), "file": file, "line": line}
        if isinstance(error, SyntaxError):
            record["text"] = error.msg
        if fatal and file not in self.cells:
            raise Unloadable(record)
        self.skipped.append(record)


def load(request: dict[str, Any], watch: Watch) -> tuple[dict[str, Any], dict[str, Any]]:
    """The names that the problem asks for, and a report on loading them."""
    loader = Loader(request, watch)
    found: dict[str, Any] = {}
    try:
        for module in request["entries"]:
            found |= vars(loader.import_(module, fromlist=["*"]))
    except Unloadable as error:
        return {}, {"fatal": error.args[0], "skipped": [], "defined": []}
    names = {name: found[theirs] for name, theirs in request["names"].items() if theirs in found}
    report = {"fatal": None, "skipped": loader.skipped[:20], "defined": list(names)}
    for module in request["helpers"]:
        names[module] = _Lazy(loader, module)
    return names, report


class _Lazy:
    """A course's helper module, loaded only if a check uses it."""

    def __init__(self, loader: Loader, module: str) -> None:
        self._loader, self._module = loader, module

    def __getattr__(self, name: str) -> Any:
        return getattr(self._loader.import_(self._module), name)
