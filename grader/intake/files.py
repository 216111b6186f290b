"""Reads a folder, file or archive into a `Submission`, within limits and without clutter."""

import io
import os
import re
import stat
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath

from grader.intake.archives import BROKEN, ENVIRONMENT, Entry, OverLimit, open_archive
from grader.intake.names import ARCHIVE, DOCUMENT, may_hold_code, quoted_paths
from grader.intake.submission import Submission

# All far above real work. docs/submissions.md states them.
FILE_BYTES, TOTAL_BYTES = 32 << 20, 64 << 20
MOST_FILES, DEEPEST_ARCHIVE, DEEPEST_FOLDER = 2000, 3, 20
CLUTTER = {"__MACOSX", "__pycache__", "venv", "node_modules", "site-packages", "Thumbs.db"}


def is_clutter(path: str) -> bool:
    parts = PurePosixPath(path).parts
    return any(part in CLUTTER or (part.startswith(".") and part != "..") for part in parts)


def folder_entries(folder: Path, prefix: str = "") -> Iterator[Entry]:
    if prefix.count("/") > DEEPEST_FOLDER:
        raise OverLimit(f"folders nested more than {DEEPEST_FOLDER} deep")
    is_environment = os.path.exists(folder / "pyvenv.cfg")
    for child in sorted(folder.iterdir()):
        if is_clutter(child.name) or (is_environment and child.name in ENVIRONMENT):
            continue
        if child.is_symlink() or not child.is_dir():
            yield file_entry(child, prefix + child.name)
        elif not os.path.exists(child / "conda-meta"):
            yield from folder_entries(child, f"{prefix}{child.name}/")


def file_entry(path: Path, name: str) -> Entry:
    status = path.lstat()
    opener = partial(io.FileIO, path) if stat.S_ISREG(status.st_mode) else None
    return Entry(name, status.st_size, opener)


def content_of(entry: Entry) -> bytes:
    with (entry.open and entry.open()) or io.BytesIO() as file:
        return file.read(entry.size)


class _Reader:
    def __init__(self) -> None:
        self.submission = Submission()
        self.files = self.bytes = self.document_bytes = 0

    def take(self, entries: Iterable[Entry], prefix: str = "", depth: int = 0) -> None:
        for entry in entries:
            if is_clutter(entry.path):
                continue
            self.files += 1
            if self.files > MOST_FILES:
                raise OverLimit(f"more than {MOST_FILES:,} files")
            name = prefix + str(PurePosixPath(entry.path)).encode(errors="replace").decode()
            if objection := _objection(entry):
                self._leave_out(name, f"was left out: {objection}", may_hold_code(name))
                continue
            try:
                self._take_file(name, content_of(entry), depth)
            except BROKEN as error:
                cause = getattr(error, "strerror", None) or error
                self._leave_out(name, f"is broken or unreadable: {cause}", is_work=True)

    def _leave_out(self, name: str, why: str, is_work: bool) -> None:
        remarks = self.submission.left_out if is_work else self.submission.notes
        remarks.append(f"{name} {why}.")

    def _take_file(self, name: str, content: bytes, depth: int) -> None:
        with open_archive(io.BytesIO(content), TOTAL_BYTES) as entries:
            if entries is None:
                self._keep(name, content)
                if ARCHIVE.search(name) and not Submission({name: content}).sources:
                    raise ValueError("it is no zip or tar archive")
            elif depth >= DEEPEST_ARCHIVE:
                self._keep(name, content)
                self._leave_out(name, "was not opened: archives are nested too deep", is_work=True)
            else:
                self._unpack(name, content, entries, depth)

    def _unpack(self, name: str, content: bytes, entries: list[Entry], depth: int) -> None:
        beside, self.submission.files = self.submission.files, {}
        try:
            self.take(entries, f"{name}/", depth + 1)
        finally:
            inside, self.submission.files = self.submission.files, beside
        if not (any(map(may_hold_code, inside)) or Submission(inside).sources):
            # It is data, which the code may open packed or unpacked.
            self._keep(name, content)
            inside = {f"{name} (unpacked){path[len(name) :]}": x for path, x in inside.items()}
        beside.update(inside)

    def _keep(self, name: str, content: bytes) -> None:
        if DOCUMENT.search(name):  # a long video must not keep the code from being graded
            self.document_bytes += len(content)
            if self.document_bytes > TOTAL_BYTES:
                self._leave_out(name, "was left out: there are too many documents", is_work=False)
                return
        else:
            self.bytes += len(content)
        if self.bytes > TOTAL_BYTES:
            raise OverLimit(f"more than {TOTAL_BYTES >> 20} MB")
        self.submission.files[name] = content


def _objection(entry: Entry) -> str:
    path = PurePosixPath(entry.path)
    if path.is_absolute() or ".." in path.parts or entry.path[1:3] == ":/" or not path.parts:
        return "its name points outside the submission"
    longest = max(len(part.encode(errors="replace")) for part in path.parts)
    if len(path.parts) > DEEPEST_FOLDER + 1 or longest > 255:
        return "its name is too long"
    if entry.open is None:
        return "it is a link or a device, not a file"
    return f"it is over {FILE_BYTES >> 20} MB" if entry.size > FILE_BYTES else ""


def gather(entries: Iterable[Entry]) -> Submission:
    reader = _Reader()
    try:
        reader.take(entries)
    except OverLimit as limit:
        return Submission(left_out=[f"The submission was refused: it holds {limit}."])
    except OSError as error:
        return Submission(left_out=[f"The submission cannot be read: {error.strerror}."])
    return reader.submission


def read_path(path: Path) -> Submission:
    """A folder, an archive, or one file together with what it uses of those beside it."""
    if path.is_dir():
        return gather(folder_entries(path))
    return with_neighbours(file_entry(path.resolve(), path.name), path.parent)


def with_neighbours(entry: Entry, folder: Path) -> Submission:
    """One source, with the files and folders beside it that it imports or names, and so on."""
    entries, submission = [entry], gather([entry])
    if {x.written_by or x.path for x in submission.sources} != {entry.path}:
        return submission
    taken = {entry.path}
    beside = {path.name: path for path in folder.iterdir() if not is_clutter(path.name)}
    while added := sorted(_names_mentioned(submission) & beside.keys() - taken):
        taken.update(added)
        try:
            for name in added:
                entries += _entries_at(beside[name])
        except (OverLimit, OSError):
            break
        larger = gather(entries)
        if not larger.files:  # over a limit: a word in the code was also some large folder's name
            break
        submission = larger
    submission.chosen = entry.path
    return submission


def _entries_at(path: Path) -> list[Entry]:
    if not path.is_dir():
        return [file_entry(path, path.name)]
    return list(islice(folder_entries(path, f"{path.name}/"), MOST_FILES + 1))


def _names_mentioned(submission: Submission) -> set[str]:
    text = "\n".join(source.text for source in submission.sources)
    imported = re.findall(r"\w+", " ".join(re.findall(r"(?m)^\s*(?:from|import) .*", text)))
    quoted = [part for path in quoted_paths(text) for part in re.split(r"[/\\]", path)]
    return {name + ending for name in [*imported, *quoted] for ending in ("", ".py")}
