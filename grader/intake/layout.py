"""Lays a submission out as its student had it, so that imports and data files are found."""

import os
import posixpath
import sys
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from grader.intake.names import DOCUMENT, NOTEBOOK, original_name, quoted_paths
from grader.intake.program import Chunk, Part, Program
from grader.intake.sources import Source
from grader.intake.submission import Submission
from grader.spec.problem import Problem
from grader.storage import safe_name

ADAPTER = "course_adapter.py"


@dataclass
class Version:
    """One way to take a problem's answer from a submission."""

    main: Source
    # Further files, each with the names that it supplies.
    parts: list[tuple[Source, list[str]]] = field(default_factory=list)
    # A copy of one of the student's modules, to be imported in place of the original.
    stand_in: Source | None = None

    @property
    def label(self) -> str:
        """The file that tells it from the other versions."""
        return (self.stand_in or self.main).path


def program_of(submission: Submission, problem: Problem, version: Version) -> Program:
    main, folder = version.main, version.main.folder
    sources = _modules(submission.sources) | {main.path: main.chunks}
    if version.stand_in:
        sources[_tidied_path(version.stand_in)] = version.stand_in.chunks
    quoted = quoted_paths("\n".join(source.text for source in submission.sources))
    files = _files_to_lay_out(submission, quoted)
    graded = [*(part for part, _ in version.parts), main]
    writers = [x for x in submission.sources if x.path in {y.written_by for y in graded}]
    for source in [*writers, *graded]:
        _add_written(source, files, sources)
    _add_helpers(problem, folder, files, sources)
    if problem.adapter:
        sources[ADAPTER] = [(ADAPTER, problem.adapter)]
    own_path = _upwards(posixpath.dirname(folder) if main.is_package else folder)
    package = [] if main.is_notebook else _package_at(own_path[0], sources)
    # As with `python -m`, a package's own folders are not on the path.
    search_path = own_path[len(package) :]
    working_folder = _working_folder(own_path, files, quoted)
    files |= _under_other_names(working_folder, files, quoted)
    files |= {posixpath.join(working_folder, x): y.encode() for x, y in problem.helpers.items()}
    others = {parent for path in sources for parent in _upwards(posixpath.dirname(path))}
    return Program(
        files={_on_disk(path): content for path, content in files.items()},
        sources={_on_disk(path): chunks for path, chunks in sources.items()},
        cells=[name for s in submission.sources if s.is_notebook for name, _ in s.chunks],
        main=_on_disk(main.path),
        main_names=_main_names(main, problem, sources, package),
        parts=[_part(main, source, names) for source, names in version.parts],
        adapter=ADAPTER if problem.adapter else "",
        working_folder=_on_disk(working_folder),
        search_path=list(map(_on_disk, search_path)),
        other_folders=[_on_disk(x) for x in sorted(others, key=lambda x: _distance(folder, x))],
        module=problem.module,
        names=problem.names,
        helpers=[name.removesuffix(".py") for name in problem.helpers if name.endswith(".py")],
        supplied=problem.supplied,
        packages=problem.packages,
        student_names=problem.student_names,
        methods=problem.methods,
    )


def _on_disk(path: str) -> str:
    return "/".join(map(safe_name, path.split("/"))) if sys.platform == "win32" else path


def _upwards(folder: str) -> list[str]:
    return [folder, *_upwards(posixpath.dirname(folder))] if folder else [""]


def _package_at(folder: str, sources: dict[str, list[Chunk]]) -> list[str]:
    """The parts of its dotted name, if the folder is a package."""
    above, name = posixpath.split(folder)
    is_importable = name.isidentifier() and name not in sys.stdlib_module_names
    if is_importable and f"{folder}/__init__.py" in sources:
        return [*_package_at(above, sources), name]
    return []


def _distance(start: str, end: str) -> tuple[int, str]:
    return len(set(_upwards(start)) ^ set(_upwards(end))), end


def _tidied_path(source: Source) -> str:
    return posixpath.join(source.folder, f"{source.plain_stem}.py")


def _modules(sources: list[Source]) -> dict[str, list[Chunk]]:
    """Each source under its own name, and under the one that it had before it was renamed."""
    # Of several copies, the one with the highest number is likeliest to be the latest.
    scripts = sorted(
        (source for source in sources if not NOTEBOOK.search(source.path)),
        key=lambda source: (len(source.path), source.path),
    )
    modules = {_tidied_path(source): source.chunks for source in scripts}
    modules |= {posixpath.join(s.folder, f"{s.stem}.py"): s.chunks for s in scripts}
    return modules | {source.path: source.chunks for source in sources}


def _files_to_lay_out(submission: Submission, quoted: set[str]) -> dict[str, bytes]:
    """Notebooks and documents are large, and are left out unless the code names them."""
    named = set(map(original_name, quoted))
    return {
        path: content
        for path, content in submission.files.items()
        if not (NOTEBOOK.search(path) or DOCUMENT.search(path)) or original_name(path) in named
    }


def _add_written(source: Source, files: dict[str, bytes], sources: dict[str, list[Chunk]]) -> None:
    for name, chunks in source.written.items():
        path = _inside(source.folder, name) or _inside(source.folder, PurePosixPath(name).name)
        if path:
            files[path] = "".join(text for _, text in chunks).encode(errors="replace")
        if path and path.endswith(".py"):
            sources[path] = chunks


def _add_helpers(
    problem: Problem, folder: str, files: dict[str, bytes], sources: dict[str, list[Chunk]]
) -> None:
    """The course's files take the place of every copy that the student handed in."""
    for name, text in problem.helpers.items():
        copies = [path for path in [*files, *sources] if posixpath.basename(path) == name]
        for path in [*copies, posixpath.join(folder, name)]:
            files[path] = text.encode()
            if name.endswith(".py"):
                sources[path] = [(name, text)]


def _inside(folder: str, relative: str) -> str | None:
    """Where a path leads from a folder, unless that is out of the submission."""
    path = posixpath.normpath(posixpath.join(folder, relative.replace(os.sep, "/")))
    leaves = path.startswith("/") or path.split("/")[0] in (".", "..") or relative[1:2] == ":"
    return None if leaves else path


def _working_folder(candidates: list[str], files: dict[str, bytes], quoted: set[str]) -> str:
    """Where the student ran their code: the nearest folder from which most of its paths exist."""
    existing = {parent for path in files for parent in _upwards(path)}
    return max(candidates, key=lambda folder: sum(_inside(folder, x) in existing for x in quoted))


def _under_other_names(folder: str, files: dict[str, bytes], quoted: set[str]) -> dict[str, bytes]:
    """Copies of data files that an upload moved or renamed, or that Windows finds in any case."""
    farthest_first = sorted(files, key=lambda path: _distance(folder, path), reverse=True)
    by_name = {original_name(path): files[path] for path in farthest_first}
    copies = {}
    for text in sorted(quoted):
        name, path = posixpath.basename(text.replace("\\", "/")).casefold(), _inside(folder, text)
        if path and path not in files and "." in name and name in by_name:
            copies[path] = by_name[name]
    return copies


def _main_names(
    main: Source, problem: Problem, sources: dict[str, list[Chunk]], package: list[str]
) -> list[str]:
    if main.is_notebook:
        return ["__main__"]
    is_importable = main.plain_stem.isidentifier() and not main.is_package
    names = [main.plain_stem] if is_importable else []
    names = [name for name in names if name not in sys.stdlib_module_names]
    if package and names:
        names.insert(0, ".".join([*package, *names]))
    # The file may have been renamed, while the student's other files still import it.
    is_free = posixpath.join(main.folder, problem.file) not in sources
    return [*names, problem.module] if is_free or not names else names


def _part(main: Source, source: Source, names: list[str]) -> Part:
    stubs = [name for name in names if main.defines(name)]
    absent = [name for name in names if name not in stubs]
    return Part(_on_disk(source.path), "__main__" if source.is_notebook else "", stubs, absent)
