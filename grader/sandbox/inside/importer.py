"""Finds the submission's modules where Python would, and then anywhere else in the submission."""

import os
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType, SimpleNamespace
from typing import Any

# A student's random.py is loaded under this prefix, so Python's own modules never get it.
SHADOWING = "student_"


class Importer:
    """It knows modules by their absolute paths, whether or not the disk would take those."""

    def __init__(self, request: dict[str, Any], loader: Any) -> None:
        self.loader, self.root = loader, os.getcwd()
        self.paths = set(map(self.absolute, request["sources"]))
        self.folders = {folder for path in self.paths for folder in self._above(path)}
        self.other_folders = list(map(self.absolute, request["other_folders"]))
        self.packages: list[str] = request["packages"]
        # Packages that were asked for in vain, even if the code caught the error.
        self.refused: list[str] = []
        own_folder, *above = map(self.absolute, request["search_path"])
        sys.path[:] = [own_folder, *sys.path, *above]
        # Python's own finder must not take a student's file for a module of the library.
        sys.path_importer_cache.update(dict.fromkeys([own_folder, *above]))
        sys.meta_path.insert(0, self)

    def absolute(self, path: str) -> str:
        return os.path.normpath(os.path.join(self.root, path))

    def _above(self, path: str) -> list[str]:
        folder = os.path.dirname(path)
        return [folder, *self._above(folder)] if len(folder) >= len(self.root) else []

    def import_(
        self, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> Any:
        """The student's `__import__`."""
        package = (globals or {}).get("__package__") or ""
        if package and 0 < level <= package.count(".") + 1:
            return __import__(name, globals, locals, fromlist, level)
        # A relative import that reaches above any package means a file nearby.
        if not name:
            return SimpleNamespace(**{part: self._next_door(part) for part in fromlist})
        top = name.partition(".")[0]
        if top in sys.stdlib_module_names:
            if self._shadows(name, is_relative=level > 0):
                name = SHADOWING + name
        elif not (top in self.packages or top in sys.modules or self.find_spec(top)):
            self._stand_in_for_lost_folder(name, fromlist)
        return __import__(name, globals, locals, fromlist)

    def _next_door(self, name: str) -> Any:
        if self._locate(name, self._everywhere()):
            return self.import_(name, level=1)
        return getattr(self.import_("__init__"), name)

    def _shadows(self, name: str, is_relative: bool) -> bool:
        if name in sys.builtin_module_names and not is_relative:
            return False
        spec = self._locate(name.replace(".", os.sep), sys.path)
        return bool(spec and spec.origin)

    def _stand_in_for_lost_folder(self, name: str, fromlist: Any) -> None:
        """An upload can lose the folder around the files, and `from hw3.node import` names it."""
        top, _, rest = name.partition(".")
        inner = [rest.partition(".")[0]] if rest else list(fromlist or ())
        folders = [
            folder
            for folder in self._everywhere()
            if inner and all(self._locate(part, [folder]) for part in inner)
        ]
        if not folders:
            self.refused.append(top)
            allowed = "".join(f", {package}" for package in self.packages)
            raise ModuleNotFoundError(
                f"the package '{top}' is not available: use the standard library{allowed} "
                "and your own files"
            )
        sys.modules[top] = ModuleType(top)
        sys.modules[top].__path__ = folders[:1]

    def _everywhere(self) -> list[str]:
        return [*sys.path, os.getcwd(), *self.other_folders]

    def find_file(self, path: str) -> str | None:
        """The source that `%run path` means. A folder on the student's own disk is passed over."""
        path = path.replace("\\", "/")
        nearby = [os.path.join(folder, os.path.basename(path)) for folder in self._everywhere()]
        tried = [os.path.abspath(x + ending) for x in [path, *nearby] for ending in ("", ".py")]
        return next((x for x in tried if x in self.paths), None)

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if name.partition(".")[0] in sys.stdlib_module_names:
            return None
        stem = name.rpartition(".")[2]
        if path is None and stem.removeprefix(SHADOWING) in sys.stdlib_module_names:
            stem = stem.removeprefix(SHADOWING)
        if path is None:
            # Only a file on Python's own path takes the place of an allowed package.
            path = sys.path if name in self.packages else self._everywhere()
        spec = self._locate(stem, path)
        if spec is None or (name in self.packages and not spec.origin):
            return None
        spec.name = name
        return spec

    def _locate(self, stem: str, folders: Any) -> ModuleSpec | None:
        """As in Python: a package or a file in the first folder that has one, else bare folders."""
        bases = [os.path.abspath(os.path.join(x, stem)) for x in folders if isinstance(x, str)]
        for base in bases:
            for path in (os.path.join(base, "__init__.py"), base + ".py"):
                if path in self.paths:
                    return self.spec_of(stem, path)
        if portions := [base for base in dict.fromkeys(bases) if base in self.folders]:
            spec = ModuleSpec(stem, self.loader, is_package=True)
            spec.submodule_search_locations = portions
            return spec
        return None

    def spec_of(self, name: str, path: str) -> ModuleSpec:
        spec = ModuleSpec(name, self.loader, origin=path)
        spec.has_location = True
        if os.path.basename(path) == "__init__.py":
            spec.submodule_search_locations = [os.path.dirname(path)]
        return spec
