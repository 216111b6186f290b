"""The grading folder: its seed, cases and results, which outlive any one run."""

import hashlib
import json
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import filelock
from pydantic import ValidationError

from grader.cases.seeds import secret_seed
from grader.errors import InputError
from grader.judge.results import Result
from grader.storage import read_text, write_atomically

FORMAT = 1
UNSAFE = re.compile(
    r"[\x00-\x1f/\\\ud800-\udfff]|%(?=[0-9A-F]{2})|^\." + r'|[<>:"|?*]' * (sys.platform == "win32")
)
LONGEST_NAME = 200


def file_stem(student: str) -> str:
    """The student's id, as far as a file can be called that."""
    stem = UNSAFE.sub(lambda match: f"%{ord(match[0]):02X}", student)
    if len(stem.encode()) > LONGEST_NAME:
        return f"{stem[:40]}-{hashlib.sha256(stem.encode()).hexdigest()[:16]}"
    return stem


class GradingFolder:
    def __init__(self, path: Path) -> None:
        self.path = path

    @contextmanager
    def locked(self) -> Iterator[None]:
        """The system frees the lock when its holder dies, so a crash leaves none behind."""
        ours = [self.path / name for name in ("run.json", ".lock")]
        in_the_way = [self.path / name for name in ("grades.csv", "report", "results")]
        if any(map(Path.exists, in_the_way)) and not any(map(Path.exists, ours)):
            raise InputError(
                f"{self.path}: holds grades that are not hashgrade's; name another folder"
            )
        self.path.mkdir(parents=True, exist_ok=True)
        try:
            lock = filelock.FileLock(self.path / ".lock").acquire(timeout=2)
        except filelock.Timeout:
            raise InputError(
                f"{self.path}: another hashgrade is grading into this folder; try again when "
                "it is done"
            ) from None
        with lock:
            for leftover in self.path.rglob(".*.partial"):
                leftover.unlink()
            yield

    def seed(self, given: int | None) -> int:
        """The seed asked for, else the one on record, else a new secret. It is put on record."""
        path = self.path / "run.json"
        recorded = None
        if path.exists():
            try:
                data = json.loads(read_text(path))
                version, recorded = data["format"], int(data["seed"])
            except (ValueError, KeyError, TypeError):
                raise InputError(
                    f"{path}: damaged; delete it and pass --seed, which each result records"
                ) from None
            if version != FORMAT:
                raise InputError(
                    f"{path}: written in format {version}, which needs a newer hashgrade"
                )
        seed = next(x for x in (given, recorded, secret_seed()) if x is not None)
        if seed != recorded:
            write_atomically(path, json.dumps({"format": FORMAT, "seed": seed}) + "\n")
        return seed

    def keep(self, name: str, content: bytes) -> None:
        """Store a file of the instructor's. One that it replaces may hold edits, so it is kept."""
        path = self.path / name
        if path.exists() and (old := path.read_bytes()) != content:
            write_atomically(
                path.with_name(f"{name}.{hashlib.sha256(old).hexdigest()[:8]}.old"), old
            )
        write_atomically(path, content)

    def cases_path(self, problem_id: str) -> Path:
        return self.path / "cases" / f"{problem_id}.json"

    def result_path(self, student: str) -> Path:
        return self.path / "results" / f"{file_stem(student)}.json"

    def results_of_others(self, students: list[str]) -> list[str]:
        own = set(map(self.result_path, students))
        return sorted(path.stem for path in self.path.glob("results/*.json") if path not in own)

    def read_result(self, student: str) -> Result | None:
        try:
            return Result.model_validate_json(self.result_path(student).read_bytes())
        except (FileNotFoundError, ValidationError):
            return None

    def write_result(self, student: str, result: Result) -> None:
        write_atomically(self.result_path(student), result.model_dump_json(indent=1) + "\n")
