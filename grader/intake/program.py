"""Everything that a worker needs to load one submission for one problem."""

from dataclasses import dataclass, field

# A piece of source and its name in messages: a file, or one cell of a notebook.
Chunk = tuple[str, str]


@dataclass
class Program:
    modules: dict[str, list[Chunk]]
    # The modules to take names from: the student's, then any adapter.
    entries: list[str]
    names: dict[str, str]
    helpers: list[str] = field(default_factory=list)
    cells: list[str] = field(default_factory=list)
    packages: list[str] = field(default_factory=list)
    data: dict[str, bytes] = field(default_factory=dict)
