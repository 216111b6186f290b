"""Everything that a worker needs to load one version of a submission for one problem."""

from dataclasses import dataclass
from typing import Any, NamedTuple

# A piece of source and its name in messages: a file, or one cell of a notebook.
Chunk = tuple[str, str]


class Part(NamedTuple):
    """A further file, and the names that the main file leaves to it."""

    path: str
    module: str
    stubs: list[str]
    absent: list[str]


@dataclass
class Program:
    """Paths are from the scratch folder, with `/`."""

    files: dict[str, bytes]
    sources: dict[str, list[Chunk]]
    # The names of the chunks that are notebook cells.
    cells: list[str]
    main: str
    # What other files may import the main one as.
    main_names: list[str]
    parts: list[Part]
    adapter: str
    working_folder: str
    # Imports are looked for in these, and failing that in the others.
    search_path: list[str]
    other_folders: list[str]
    # From the problem.
    module: str
    names: dict[str, str]
    helpers: list[str]
    supplied: dict[str, str]
    packages: list[str]
    student_names: list[str]
    methods: dict[str, list[str]]
    mend: bool = False

    @property
    def is_notebook(self) -> bool:
        return self.main_names[0] == "__main__"

    @property
    def texts(self) -> dict[str, str]:
        return dict(chunk for chunks in self.sources.values() for chunk in chunks)

    def for_worker(self) -> dict[str, Any]:
        request = vars(self) | {"parts": list(map(tuple, self.parts))}
        del request["files"]
        return request
