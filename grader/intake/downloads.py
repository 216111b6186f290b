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
    gather,
    zip_entries,
)
from grader.intake.platforms import Attempt
from grader.intake.submission import Submission
from grader.intake.trees import FolderTree, Tree, ZipTree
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


def _recognise(tree: Tree) -> Download:
    inner = tree
    for _ in range(MOST_WRAPPERS + 1):
        if download := _from_platform(inner):
            return download
        # Unpacking, or zipping again, often adds a folder around everything.
        if len(inner.folders) != 1 or not _has_only_folders(inner):
            break
        inner = inner.inside(min(inner.folders))
        if isinstance(tree, ZipTree) and len(inner.folders) > 1 and _has_only_folders(inner):
            tree = inner
    return _from_folders(tree)


def _has_only_folders(tree: Tree) -> bool:
    return all(name in tree.folders or COURSE_FILES.search(name) for name in tree.names)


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
        # Canvas never makes a folder, and students' own folders can look like its files.
        attempts = parse([x for x in tree.names if platform != "canvas" or x not in tree.folders])
        others = {name for name in tree.names if not COURSE_FILES.search(name)} - {
            a.entry for a in attempts
        }
        if attempts and len(attempts) >= len(others):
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
