"""One student's files, in memory, so that grading never touches their folder."""

import ast
import hashlib
import posixpath
import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath

from grader.intake.cells import as_source
from grader.intake.exports import export_cells, is_export, may_be_export
from grader.intake.names import DOCUMENT, NOTEBOOK, SCRIPT
from grader.intake.notebooks import NotANotebook, is_notebook, notebook_cells
from grader.intake.sources import Source, decode_python, parsed
from grader.storage import decode

SCRIPT_BYTES = 1 << 20
# What a file must hold to be worth decoding, when its name says nothing. UTF-16 adds zero bytes.
MAY_BE_CODE = re.compile(rb"c\0?e\0?l\0?l\0?s|d\0?e\0?f\0? |c\0?l\0?a\0?s\0?s\0? ")
DOCUMENT_START = re.compile(rb"(?i)%PDF|PK\x03\x04|\{\\rtf|\xd0\xcf\x11\xe0|\s*<(!doctype )?html")


class Unreadable(Exception):
    pass


@dataclass
class Submission:
    files: dict[str, bytes] = field(default_factory=dict)
    # Files that were left out, and why: those that cannot be code, and those that may be.
    notes: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    # The one file to grade, when the others are there only to be used by it.
    chosen: str = ""
    # By problem: which of several versions counts, where the course's staff have said so.
    versions: dict[str, str] = field(default_factory=dict)

    @property
    def sources(self) -> list[Source]:
        return self._reading[0]

    @property
    def unread(self) -> list[str]:
        """Why there may be work in the submission that the grader has not seen."""
        return self.left_out + self._reading[1]

    @cached_property
    def _reading(self) -> tuple[list[Source], list[str]]:
        sources, unread = [], []
        for path, content in sorted(self.files.items()):
            try:
                sources += _readings_of(path, content)
            except NotANotebook as error:
                unread.append(f"{path} is not a readable notebook: {error}.")
            except Unreadable as error:
                unread.append(f"{path} is broken or unreadable: {error}.")
        return sources + _written_modules(sources), unread

    def may_grade(self, source: Source) -> bool:
        return self.chosen in ("", source.path, source.written_by)

    def digest(self) -> str:
        summary = [
            (path, hashlib.sha256(data).digest()) for path, data in sorted(self.files.items())
        ]
        parts = summary, self.notes, self.left_out, *sorted(self.versions.items())
        return hashlib.sha256(ascii(parts).encode()).hexdigest()


def _written_modules(sources: list[Source]) -> list[Source]:
    """What %%writefile writes. One that differs from a file of that name is a copy beside it."""
    texts, modules = {source.path: source.text.strip() for source in sources}, []
    for notebook in sources:
        for name, chunks in notebook.written.items():
            path = posixpath.join(notebook.folder, posixpath.basename(name.replace("\\", "/")))
            module = Source(path, chunks, written_by=notebook.path)
            if path.endswith(".py") and texts.get(path) != module.text.strip():
                module.path = f"{path[:-3]} (0).py" if path in texts else path
                modules.append(module)
    return modules


def _readings_of(path: str, content: bytes) -> list[Source]:
    """None for a file that is no code, and two for one that may be a script or an export."""
    is_named = SCRIPT.search(path) or NOTEBOOK.search(path)
    if not (is_named or MAY_BE_CODE.search(content)):
        return []
    if is_notebook(text := decode(content)):
        return [as_source(path, notebook_cells(path, text))]
    text = decode_python(content)
    if SCRIPT.search(path):
        if len(content) > SCRIPT_BYTES:
            raise Unreadable(f"it is over {SCRIPT_BYTES >> 20} MB")
        if DOCUMENT_START.match(content):
            raise Unreadable("it is a document, not a Python file")
    elif len(content) > SCRIPT_BYTES or not _is_python(path, text):
        return [as_source(path, notebook_cells(path, text))] if is_named else []
    if is_export(text):
        return [as_source(path, export_cells(path, text))]
    script = Source(path, [(path, text)])
    return [as_source(path, export_cells(path, text)), script] if may_be_export(text) else [script]


def _is_python(path: str, text: str) -> bool:
    """For a file that is not named as a script."""
    if PurePosixPath(path).suffix.lower() in (".md", ".pyi", ".rst") or DOCUMENT.search(path):
        return False
    if (is_export(text) or may_be_export(text)) and re.search(
        r"Colab|get_ipython\(\)|# In ?\[|# ?%%", text
    ):
        return True
    return any(isinstance(node, ast.FunctionDef | ast.ClassDef) for node in parsed(text) or [])
