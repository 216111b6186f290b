"""The grading folder as it now stands. It is read again whenever one of its files has changed."""

import os
import threading
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

import filelock

from grader.classroom import decisions, policy, record, settings
from grader.classroom.course import Course, read_course
from grader.classroom.folder import open_folder, sha
from grader.classroom.grades import Row, row_of
from grader.classroom.matching import Student
from grader.classroom.settings import Given
from grader.errors import InputError
from grader.judge.results import CheckResult

# A folder's time changes whenever a file in it is written, since every write is a rename.
INPUTS = (
    *(policy.FILE_NAME, decisions.DECISIONS, decisions.COMMENTS, record.ATTEMPTS, record.RESULTS),
    *(settings.ASSIGNMENT, settings.ROSTER),
)
Stamps = dict[str, tuple[int, int]]


def key_of(student: Student) -> str:
    """For links and forms. It gives no name away, and orders a class at random."""
    return sha(student.id.encode(errors="replace"))[:12]


def stamps_of(path: Path) -> Stamps:
    stamps = {}
    sheets = (
        [f"marks/{name}" for name in os.listdir(path / "marks")]
        if (path / "marks").is_dir()
        else []
    )
    for name in [*INPUTS, *sheets]:
        with suppress(OSError):
            status = (path / name).stat()
            stamps[name] = status.st_mtime_ns, status.st_size
    return stamps


@dataclass
class Mistake:
    example: CheckResult
    students: list[Student] = field(default_factory=list)


class Standing:
    """One reading of the folder."""

    def __init__(self, course: Course) -> None:
        self.course = course
        self.rows: dict[str, Row] = {}
        self.mistakes: dict[tuple[str, str], Mistake] = {}
        # By problem and check: how many lose points there.
        self.losing: dict[tuple[str, str], int] = defaultdict(int)
        for student in sorted(course.students, key=lambda x: (x.name or x.id).casefold()):
            self.rows[key_of(student)], result = row_of(course, student)
            for problem in result.problems if result else []:
                for check in problem.checks:
                    if check.score < check.max_score:
                        self.losing[problem.id, check.id] += 1
                for name, check in {x.mistake: x for x in problem.complaints if x.mistake}.items():
                    mistake = self.mistakes.setdefault((problem.id, name), Mistake(check))
                    mistake.students.append(student)
        # Those with an absent student come last: there is seldom anything to do.
        self.doubted = [key for key, row in self.rows.items() if row.attention]
        self.doubted.sort(key=lambda key: not self.rows[key].student.attempts)
        self.to_mark = [key for key, row in self.rows.items() if row.is_to_mark]
        self.absent = [row.student for row in self.rows.values() if not row.student.attempts]
        self.to_mark_unnamed = sorted(self.to_mark)


class Desk:
    def __init__(self, path: Path, name: str) -> None:
        self.path, self.name = path, name
        self.stamps: Stamps = {}
        self._standing: Standing | None = None
        self._open, self._mutex = ExitStack(), threading.RLock()

    def standing(self) -> Standing:
        with self._mutex:
            stamps = stamps_of(self.path)
            if self._standing is None or stamps != self.stamps:
                self._standing = None
                folder = self._open.enter_context(open_folder(self.path, is_dry_run=True))
                self._standing, self.stamps = Standing(read_course(folder, Given())), stamps
            return self._standing

    @contextmanager
    def acting(self) -> Iterator[Standing]:
        """One action at a time, also among several servers. A `grade` run need not wait for it."""
        try:
            with self._mutex, filelock.FileLock(self.path / ".review.lock", timeout=60):
                yield self.standing()
        except filelock.Timeout:
            raise InputError(f"{self.path}: another review is busy; try again") from None

    def took_in(self, name: str) -> None:
        """Our own write to this file is in the standing already, so it calls for no new reading."""
        self.stamps[name] = stamps_of(self.path)[name]

    def close(self) -> None:
        self._open.close()
