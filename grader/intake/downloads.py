"""Splits a class's submissions into students: plain folders, or a platform's download."""

import re
import zipfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from pathlib import Path

from grader.errors import InputError
from grader.intake import platforms
from grader.intake.files import (
    BROKEN,
    Entry,
    file_entry,
    folder_entries,
    gather,
    is_clutter,
    zip_entries,
)
from grader.intake.platforms import Attempt
from grader.intake.submission import Submission
from grader.storage import printable

ENDINGS = re.compile(
    r"\.(zip|tar|tar\.gz|tgz|py|py\.txt|ipynb|ipynb\.json|pdf|docx?|rar|7z)$", re.IGNORECASE
)
# Found beside the students, these belong to the course.
COURSE_FILES = re.compile(
    r"\.(csv|tsv|xlsx?|md|ya?ml|html?)$|^readme|(?<!\.py)\.txt$", re.IGNORECASE
)
MOST_WRAPPERS = 3


@dataclass
class Student:
    id: str
    read: Callable[[], Submission]
    name: str = ""
    # Other ways in which a roster may know them: an email address, a student number.
    aliases: list[str] = field(default_factory=list)
    # Without a time zone, where the platform gives none.
    submitted: datetime | None = None
    late_flag: bool = False
    attention: list[str] = field(default_factory=list)


@dataclass
class Download:
    platform: str
    students: list[Student]
    ignored: list[str]


@contextmanager
def open_download(path: Path, leave_out: Path) -> Iterator[Download]:
    """Submissions are read one at a time, so a zip stays open and is never unpacked."""
    with ExitStack() as stack:
        try:
            if path.is_dir():
                tree: Tree = FolderTree(path, leave_out.resolve())
            else:
                tree = ZipTree(list(zip_entries(stack.enter_context(zipfile.ZipFile(path)))))
            download = _recognise(tree)
        except BROKEN as error:
            raise InputError(f"{path}: not a folder or a readable zip ({error})") from None
        if not download.students:
            raise InputError(f"{path}: there is no submission in it")
        yield download


class FolderTree:
    def __init__(self, path: Path, leave_out: Path) -> None:
        self.path, self.leave_out = path, leave_out
        children = [
            c for c in sorted(path.iterdir()) if not is_clutter(c.name) and c.resolve() != leave_out
        ]
        self.names = [child.name for child in children]
        self.folders = {child.name for child in children if child.is_dir()}

    def entries(self, name: str, as_name: str) -> Iterator[Entry]:
        if name in self.folders:
            yield from folder_entries(self.path / name)
        else:
            yield file_entry((self.path / name).resolve(), as_name)

    def inside(self, name: str) -> "Tree":
        return FolderTree(self.path / name, self.leave_out)


class ZipTree:
    def __init__(self, entries: list[Entry]) -> None:
        self.groups: dict[str, list[Entry]] = defaultdict(list)
        self.folders = set()
        for entry in entries:
            top, slash, rest = entry.path.partition("/")
            if top not in ("", "..") and not is_clutter(top):
                self.groups[top].append(entry._replace(path=rest))
                self.folders |= {top} if slash else set()
        self.names = sorted(self.groups)

    def entries(self, name: str, as_name: str) -> Iterator[Entry]:
        return (entry._replace(path=entry.path or as_name) for entry in self.groups[name])

    def inside(self, name: str) -> "Tree":
        return ZipTree(self.groups[name])


Tree = FolderTree | ZipTree


def _recognise(tree: Tree) -> Download:
    inner = tree
    for _ in range(MOST_WRAPPERS + 1):
        if download := _from_platform(inner):
            return download
        # Unpacking, or zipping again, often adds a folder around everything.
        if len(inner.folders) != 1 or not all(
            map(COURSE_FILES.search, set(inner.names) - inner.folders)
        ):
            break
        wrapped = inner.inside(min(inner.folders))
        if (
            isinstance(tree, ZipTree)
            and len(wrapped.folders) > 1
            and all(map(COURSE_FILES.search, set(wrapped.names) - wrapped.folders))
        ):
            tree = wrapped
        inner = wrapped
    return _from_folders(tree)


def _from_folders(tree: Tree) -> Download:
    ignored = [
        name for name in tree.names if name not in tree.folders and COURSE_FILES.search(name)
    ]
    names = [name for name in tree.names if name not in ignored]
    stems = {name: name if name in tree.folders else ENDINGS.sub("", name) for name in names}
    sharing = Counter(stems.values())
    students = []
    for name, stem in stems.items():
        student = Student(
            printable(stem if sharing[stem] == 1 else name), partial(_read, tree, [(name, name)])
        )
        if sharing[stem] > 1:
            student.attention.append(
                f"Several entries are named {printable(stem)}; each has a row of its own."
            )
        students.append(student)
    return Download("folders", students, ignored)


def _read(tree: Tree, parts: list[tuple[str, str]]) -> Submission:
    return gather(entry for name, as_name in parts for entry in tree.entries(name, as_name))


def _from_platform(tree: Tree) -> Download | None:
    if platforms.GRADESCOPE_METADATA in tree.names:
        [entry] = tree.entries(platforms.GRADESCOPE_METADATA, platforms.GRADESCOPE_METADATA)
        return _grouped(tree, "gradescope", platforms.gradescope(entry, tree.names))
    for platform, parse in platforms.BY_NAME.items():
        attempts = [attempt for name in tree.names if (attempt := parse(name))]
        others = {name for name in tree.names if not COURSE_FILES.search(name)} - {
            a.entry for a in attempts
        }
        if attempts and len(attempts) >= len(others):
            if platform == "blackboard":
                attempts = platforms.without_shared_start(attempts)
            return _grouped(tree, platform, attempts)
    return None


def _grouped(tree: Tree, platform: str, attempts: list[Attempt]) -> Download:
    by_student: dict[str, list[Attempt]] = defaultdict(list)
    for attempt in attempts:
        by_student[attempt.student].append(attempt)
    students = [_latest(tree, own) for _, own in sorted(by_student.items())]
    claimed = {attempt.entry for attempt in attempts}
    strays = [name for name in tree.names if name not in claimed]
    ignored = [name for name in strays if COURSE_FILES.search(name)]
    for name in strays:
        if name not in ignored:  # it may be a student's, so it gets a row
            note = f"Its name does not follow {platform}'s pattern, so whose it is is not known."
            students.append(
                Student(printable(name), partial(_read, tree, [(name, name)]), attention=[note])
            )
    return Download(
        platform, students, [name for name in ignored if name != platforms.GRADESCOPE_METADATA]
    )


def _latest(tree: Tree, attempts: list[Attempt]) -> Student:
    """One whole attempt, never a mix."""
    last = max(attempts, key=lambda a: (a.time is not None, a.time and a.time.isoformat(), a.stamp))
    chosen = [attempt for attempt in attempts if attempt.stamp == last.stamp]
    parts = [
        (attempt.entry, attempt.file)
        for attempt in chosen
        if attempt.file or attempt.entry in tree.folders
    ]
    student = Student(
        printable(last.student),
        partial(_read, tree, parts),
        printable(last.name),
        list(last.aliases),
        last.time,
        any(a.late for a in chosen),
    )
    if len(chosen) < len(attempts) and any(attempt.time is None for attempt in attempts):
        student.attention.append(
            "The times of their attempts cannot be read; graded the one of "
            f"{printable(last.stamp)}."
        )
    return student
