"""The grading folder's files. Every write goes through here, and none loses what was there."""

import hashlib
import json
import os
import re
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import filelock
from pydantic import BaseModel, ValidationError

from grader.errors import InputError
from grader.storage import FileInUse, decode, escaped, read_bytes, safe_name, write_atomically

Stored = TypeVar("Stored", bound=BaseModel)
FORMAT = 1
UNSAFE = re.compile(r"[\x00-\x1f/\\\ud800-\udfff]|%(?=[0-9A-F]{2})|^\.")
LONGEST_NAME = 200
# A digest of each file that we have published, by which a person's edit is told from our own.
LOG = "record/written.log"


def sha(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


def file_stem(student: str) -> str:
    """The student's id, as far as a file can be called that."""
    stem = escaped(UNSAFE, student)
    if sys.platform == "win32":
        stem = safe_name(stem)
    return f"{stem[:40]}-{sha(stem.encode())[:16]}" if len(stem.encode()) > LONGEST_NAME else stem


class GradingFolder:
    """Names are paths from the folder, with `/`. Until `commit`, writes go to a scratch folder."""

    def __init__(self, path: Path, scratch: Path, is_dry_run: bool) -> None:
        self.path, self.is_dry_run = path, is_dry_run
        self._scratch, self._staged = scratch, dict[str, Path]()
        self._is_committed = False
        self.started = datetime.now().strftime("%Y-%m-%d-%H%M%S")
        # For each file that was replaced, where it is now. And the same for those held open.
        self.kept: dict[str, str] = {}
        self.in_use: dict[str, str] = {}

    def locate(self, name: str) -> Path:
        return self._staged.get(name) or self.path / name

    def read(self, name: str) -> bytes | None:
        path = self.locate(name)
        return read_bytes(path) if path.exists() else None

    def names_in(self, folder: str) -> list[str]:
        names = {name for name in self._staged if name.rpartition("/")[0] == folder}
        with suppress(FileNotFoundError, NotADirectoryError):
            entries = list(os.scandir(self.path / folder))
            names |= {f"{folder}/{x.name}" for x in entries if x.is_file() and x.name[0] != "."}
        return sorted(names)

    def read_json(self, name: str) -> dict[str, Any]:
        """Empty if it is missing or damaged. A newer format stops the run."""
        try:
            data = dict(json.loads(decode(self.read(name) or b"")))
        except (ValueError, TypeError, RecursionError):
            return {}
        if data.get("format", FORMAT) != FORMAT:
            raise InputError(
                f"{self.path / name}: written in format {data['format']}, which needs a newer "
                "hashgrade"
            )
        return data

    def load(self, name: str, model: type[Stored]) -> Stored | None:
        if (content := self.read(name)) is None:
            return None
        try:
            return model.model_validate_json(content)
        except ValidationError:
            self.read_json(name)
            raise InputError(f"{self.path / name}: damaged; restore it, or delete it") from None

    def save(self, name: str, model: BaseModel) -> None:
        content = (model.model_dump_json(indent=1) + "\n").encode()
        if content != self.read(name):
            self.write(name, content)

    def write(self, name: str, content: bytes) -> None:
        if not self._is_committed:
            self._staged.setdefault(name, self._scratch / f"{len(self._staged)}-{Path(name).name}")
        write_atomically(self.locate(name), content)

    def commit(self) -> None:
        """Call it once all input has been accepted: a refused run changes nothing."""
        if self.is_dry_run:
            return
        for name, path in self._staged.items():
            write_atomically(self.path / name, path.read_bytes())
        self._staged.clear()
        self._is_committed = True

    def replace(self, name: str, content: bytes) -> None:
        """Write a file, and keep the one that was there."""
        if (old := self.read(name)) != content:
            if old is not None:
                self._keep(name, old)
            self.write(name, content)

    def publish(self, name: str, content: str | bytes) -> None:
        """Write a file that follows from the record. The old one is kept if it was not ours."""
        data = content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
        if self.is_dry_run:
            self._keep_if_edited(name, data)
            return
        self._note_as_ours(name, data)
        try:
            if self._keep_if_edited(name, data):
                self.write(name, data)
        except (FileInUse, PermissionError):
            path = Path(name)
            self.in_use[name] = path.with_stem(f"{path.stem}-{self.started}").as_posix()
            self.write(self.in_use[name], data)

    def withdraw(self, name: str) -> None:
        """Take away a file that we published, and that is now out of date."""
        if self._keep_if_edited(name, None) and not self.is_dry_run:
            (self.path / name).unlink()

    def is_ours(self, name: str, content: bytes) -> bool:
        return sha(content) in self.published.get(name, ())

    def _keep_if_edited(self, name: str, new: bytes | None) -> bool:
        """Whether the file has to change."""
        old = self.locate(name).read_bytes() if self.locate(name).exists() else None
        if old is not None and old != new and not self.is_ours(name, old):
            self._keep(name, old)
        return old != new

    def _keep(self, name: str, content: bytes) -> None:
        place, number = f"replaced/{self.started}/{name}", 1
        while self.read(place) not in (None, content):
            number += 1
            place = f"replaced/{self.started}-{number}/{name}"
        self.write(place, content)
        self.kept[name] = place

    @cached_property
    def published(self) -> dict[str, set[str]]:
        digests: dict[str, set[str]] = {}
        for line in (self.read(LOG) or b"").splitlines():
            with suppress(ValueError, KeyError, TypeError):  # a line that a crash cut short
                entry = json.loads(line)
                digests.setdefault(entry["file"], set()).add(entry["sha"])
        return digests

    def _note_as_ours(self, name: str, content: bytes) -> None:
        """Before the file is written, so that a crash cannot make it look edited."""
        if not self.is_ours(name, content):
            self.published.setdefault(name, set()).add(sha(content))
            with (self.path / LOG).open("a", encoding="ascii") as log:
                log.write("\n" + json.dumps({"format": FORMAT, "file": name, "sha": sha(content)}))

    def stems(self, students: list[str]) -> dict[str, str]:
        """A file name for each, apart even where the disk takes `Ada` and `ada` for one."""
        ignores_case = (self.path / "RUN.JSON").exists()
        stems, taken = {}, set()
        for student in sorted(students):
            stem = file_stem(student)
            if ignores_case and stem.casefold() in taken:
                stem += f"-{sha(stem.encode())[:8]}"
            taken.add(stem.casefold())
            stems[student] = stem
        return stems


@contextmanager
def open_folder(path: Path, is_dry_run: bool = False) -> Iterator[GradingFolder]:
    ours = [path / name for name in ("run.json", ".lock", "record", "cases")]
    in_the_way = [path / name for name in ("grades.csv", "report", "results")]
    if any(map(Path.exists, in_the_way)) and not any(map(Path.exists, ours)):
        raise InputError(f"{path}: holds grades that are not hashgrade's; name another folder")
    with ExitStack() as stack:
        scratch = stack.enter_context(tempfile.TemporaryDirectory(prefix="hashgrade-"))
        if not is_dry_run:
            stack.enter_context(_locked(path))
        yield GradingFolder(path, Path(scratch), is_dry_run)


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """The system frees the lock when its holder dies, so a crash leaves none behind."""
    path.mkdir(parents=True, exist_ok=True)
    try:
        lock = filelock.FileLock(path / ".lock").acquire(timeout=2)
    except filelock.Timeout:
        raise InputError(
            f"{path}: another hashgrade is grading into this folder; try again when it is done"
        ) from None
    with lock:
        for leftover in path.rglob(".*.partial"):
            if re.fullmatch(r"\.[0-9a-f]{32}\.partial", leftover.name):
                leftover.unlink()
        yield
