"""Reads a folder, file or archive into a `Submission`, within limits and without clutter."""

import io
import lzma
import os
import re
import stat
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from grader.intake.sources import NOTEBOOK, SCRIPT
from grader.intake.submission import Submission

# All far above real work. docs/instructors.md states them.
FILE_BYTES, SCRIPT_BYTES, TOTAL_BYTES = 32 << 20, 1 << 20, 64 << 20
MOST_FILES, DEEPEST_ARCHIVE, DEEPEST_FOLDER = 2000, 3, 20
CLUTTER = {"__MACOSX", "__pycache__", "venv", "node_modules", "site-packages", "Thumbs.db"}
ZIPS, TARS = (".zip",), (".tar", ".tar.gz", ".tgz")
# No solution reads these, so only their names are kept.
DOCUMENTS = (".pdf", ".doc", ".docx", ".png", ".jpg", ".jpeg", ".mp4", ".whl", ".rar", ".7z")
ATTEMPT = re.compile(
    r"(?:[^/]+/)??(?:attempt|submission|version|try|v)[-_ ]?(\d{1,9})(?:\.zip)?/", re.IGNORECASE
)
BROKEN = (
    *(OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError),
    *(zipfile.BadZipFile, tarfile.TarError),
)


class Entry(NamedTuple):
    """A file that has not been read yet. Links and devices have no `open`."""

    path: str
    size: int
    open: Callable[[], IO[bytes] | None] | None


class OverLimit(Exception):
    pass


def is_clutter(path: str) -> bool:
    parts = PurePosixPath(path).parts
    return any(part in CLUTTER or (part.startswith(".") and part != "..") for part in parts)


def folder_entries(folder: Path, prefix: str = "") -> Iterator[Entry]:
    if prefix.count("/") > DEEPEST_FOLDER:
        raise OverLimit(f"folders nested more than {DEEPEST_FOLDER} deep")
    for child in sorted(folder.iterdir()):
        if is_clutter(child.name):
            continue
        if child.is_symlink() or not child.is_dir():
            yield file_entry(child, prefix + child.name)
        elif not os.path.exists(child / "pyvenv.cfg"):
            yield from folder_entries(child, f"{prefix}{child.name}/")


def file_entry(path: Path, name: str) -> Entry:
    status = path.lstat()
    opener = partial(io.FileIO, path) if stat.S_ISREG(status.st_mode) else None
    return Entry(name, status.st_size, opener)


def zip_entries(archive: zipfile.ZipFile) -> Iterator[Entry]:
    members = [(_zip_name(member), member) for member in archive.infolist()]
    marker = "/pyvenv.cfg"
    environments = tuple(name[: 1 - len(marker)] for name, _ in members if name.endswith(marker))
    for name, member in members:
        if not (name.endswith("/") or name.startswith(environments)):
            is_link = stat.S_ISLNK(member.external_attr >> 16)
            yield Entry(name, member.file_size, None if is_link else partial(archive.open, member))


def _zip_name(member: zipfile.ZipInfo) -> str:
    name = member.filename
    if not member.flag_bits & 0x800:  # macOS and Linux write UTF-8 without saying so
        try:
            name = name.encode("cp437").decode("utf-8")
        except UnicodeError:
            name = member.filename
    return name.replace("\\", "/")


def _tar_entries(archive: tarfile.TarFile) -> Iterator[Entry]:
    for member in archive:
        # Passing over a member of a compressed tar means expanding it.
        if member.offset_data + member.size > TOTAL_BYTES:
            raise OverLimit(f"an archive that expands to over {TOTAL_BYTES >> 20} MB")
        if not member.isdir():
            opener = partial(archive.extractfile, member) if member.isfile() else None
            yield Entry(member.name, member.size, opener)


class _Reader:
    def __init__(self) -> None:
        self.submission = Submission()
        self.files = self.bytes = 0

    def take(self, entries: Iterable[Entry], prefix: str = "", depth: int = 0) -> None:
        for entry in entries:
            if is_clutter(entry.path):
                continue
            self.files += 1
            if self.files > MOST_FILES:
                raise OverLimit(f"more than {MOST_FILES:,} files")
            name = prefix + str(PurePosixPath(entry.path)).encode(errors="replace").decode()
            try:
                if objection := _objection(entry):
                    self.submission.notes.append(f"{name} was left out: {objection}.")
                else:
                    self._take_file(entry, name, depth)
            except BROKEN as error:
                cause = getattr(error, "strerror", None) or error
                self.submission.notes.append(f"{name} is broken or unreadable: {cause}.")

    def _take_file(self, entry: Entry, name: str, depth: int) -> None:
        lower = name.lower()
        stream = entry.open() if entry.open and not lower.endswith(DOCUMENTS) else None
        with stream or io.BytesIO() as file:
            content = file.read(entry.size)
        self.bytes += len(content)
        if self.bytes > TOTAL_BYTES:
            raise OverLimit(f"more than {TOTAL_BYTES >> 20} MB")
        if not lower.endswith(ZIPS + TARS):
            self.submission.files[name] = content
        elif depth >= DEEPEST_ARCHIVE:
            self.submission.notes.append(f"{name} was left out: archives are nested too deep.")
        elif lower.endswith(ZIPS):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                self.take(zip_entries(archive), f"{name}/", depth + 1)
        else:
            with tarfile.open(fileobj=io.BytesIO(content)) as tar:
                self.take(_tar_entries(tar), f"{name}/", depth + 1)


def _objection(entry: Entry) -> str:
    path = PurePosixPath(entry.path)
    limit = SCRIPT_BYTES if SCRIPT.search(entry.path) else FILE_BYTES
    if path.is_absolute() or ".." in path.parts or entry.path[1:3] == ":/" or not path.parts:
        return "its name points outside the submission"
    if (
        len(path.parts) > DEEPEST_FOLDER + 1
        or max(len(p.encode(errors="replace")) for p in path.parts) > 255
    ):
        return "its name is too long"
    if entry.open is None:
        return "it is a link or a device, not a file"
    return f"it is over {limit >> 20} MB" if entry.size > limit else ""


def gather(entries: Iterable[Entry]) -> Submission:
    reader = _Reader()
    try:
        reader.take(entries)
    except OverLimit as limit:
        return Submission(refusal=f"The submission was refused: it holds {limit}.")
    except OSError as error:
        return Submission(refusal=f"The submission cannot be read: {error.strerror}.")
    return _latest_attempt(reader.submission)


def _latest_attempt(submission: Submission) -> Submission:
    """Of folders or archives named attempt1, attempt2 and so on, only the last: never a mix."""
    numbered = {path: match for path in submission.files if (match := ATTEMPT.match(path))}
    if len({match[0] for match in numbered.values()}) > 1:
        last = max(numbered.values(), key=lambda match: int(match[1]))[0]
        submission.files = {
            p: x for p, x in submission.files.items() if p not in numbered or p.startswith(last)
        }
        submission.notes.append(f"There are several attempts; graded {last} alone.")
    return submission


def read_path(path: Path) -> Submission:
    """A folder, an archive, or one file together with the modules beside it that it imports."""
    if path.is_dir():
        return gather(folder_entries(path))
    entries = [file_entry(path.resolve(), path.name)]
    submission = gather(entries)
    if not (SCRIPT.search(path.name) or NOTEBOOK.search(path.name)):
        return submission
    while True:
        text = "\n".join(text for source in submission.sources for _, text in source.chunks)
        wanted = set(re.findall(r"\w+", " ".join(re.findall(r"(?m)^\s*(?:from|import) .*", text))))
        known = {entry.path for entry in entries}
        added = [
            entry
            for name in sorted(wanted)
            for entry in _module_entries(path.parent, name)
            if entry.path not in known
        ]
        if not added:
            return submission
        entries += added
        submission = gather(entries)
        submission.chosen = path.name


def _module_entries(folder: Path, name: str) -> Iterator[Entry]:
    for file in [folder / f"{name}.py", *(folder / name).glob("*.py")]:
        if file.is_file():
            yield file_entry(file, file.relative_to(folder).as_posix())
