"""The top level of a download, whether it is a folder or an archive."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from grader.intake.archives import Entry
from grader.intake.files import file_entry, folder_entries, is_clutter


class FolderTree:
    def __init__(self, path: Path, leave_out: Path) -> None:
        self.path, self.leave_out = path, leave_out
        children = [
            c for c in sorted(path.iterdir()) if not is_clutter(c.name) and c.resolve() != leave_out
        ]
        self.names = [child.name for child in children]
        self.folders = {child.name for child in children if child.is_dir()}
        self.garbled: set[str] = set()

    def entries(self, name: str, as_name: str) -> Iterator[Entry]:
        if name in self.folders:
            yield from folder_entries(self.path / name)
        else:
            yield file_entry((self.path / name).resolve(), as_name)

    def inside(self, name: str) -> "Tree":
        return FolderTree(self.path / name, self.leave_out)


class ArchiveTree:
    def __init__(self, entries: list[Entry]) -> None:
        self.groups: dict[str, list[Entry]] = defaultdict(list)
        self.folders = set()
        # The names whose encoding is not known.
        self.garbled = set()
        for entry in entries:
            top, slash, rest = entry.path.partition("/")
            if top not in ("", "..") and not is_clutter(top):
                self.groups[top].append(entry._replace(path=rest))
                if slash:
                    self.folders.add(top)
                if entry.is_garbled and not top.isascii():
                    self.garbled.add(top)
        self.names = sorted(self.groups)

    def entries(self, name: str, as_name: str) -> Iterator[Entry]:
        return (entry._replace(path=entry.path or as_name) for entry in self.groups[name])

    def inside(self, name: str) -> "Tree":
        return ArchiveTree(self.groups[name])


Tree = FolderTree | ArchiveTree
