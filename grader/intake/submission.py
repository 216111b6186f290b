"""One student's files, in memory, so that grading never touches their folder."""

import hashlib
from dataclasses import dataclass, field
from functools import cached_property

from grader.intake.notebooks import NotANotebook, read_notebook
from grader.intake.sources import NOTEBOOK, SCRIPT, Source
from grader.storage import decode


@dataclass
class Submission:
    files: dict[str, bytes] = field(default_factory=dict)
    # Files that were left out or could not be read, and why.
    notes: list[str] = field(default_factory=list)
    # Why nothing at all could be taken.
    refusal: str = ""
    # The one file to grade, when the others are there only to be imported.
    chosen: str = ""

    @cached_property
    def sources(self) -> list[Source]:
        sources = []
        for path, content in sorted(self.files.items()):
            if SCRIPT.search(path):
                sources.append(Source(path, [(path, decode(content))]))
            elif NOTEBOOK.search(path):
                try:
                    sources.append(read_notebook(path, decode(content)))
                except NotANotebook as error:
                    self.notes.append(f"{path} is not a readable notebook: {error}.")
        return sources

    def digest(self) -> str:
        summary = [
            (path, hashlib.sha256(data).digest()) for path, data in sorted(self.files.items())
        ]
        return hashlib.sha256(ascii((summary, self.refusal)).encode()).hexdigest()
