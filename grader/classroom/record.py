"""Every attempt that was ever handed in: its receipt, its code and its results."""

import io
import zipfile
from datetime import datetime
from typing import Literal

from pydantic import BaseModel

from grader.classroom.folder import GradingFolder, sha
from grader.errors import InputError
from grader.intake.archives import BROKEN
from grader.intake.downloads import Receipt
from grader.intake.platforms import usernames
from grader.intake.submission import Submission
from grader.judge.results import Result
from grader.judge.suite import digest
from grader.storage import zipped

ATTEMPTS, RESULTS = "record/attempts", "record/results"


class Mending(BaseModel):
    """Makes an attempt a copy of another, mended by the course's staff."""

    of: str
    reason: str
    deduction: float


class Attempt(BaseModel):
    format: Literal[1] = 1
    id: str
    receipt: Receipt
    # The submission's digest. Version 0.1.0 kept no code, and its attempts have none.
    code: str | None
    notes: list[str] = []
    left_out: list[str] = []
    versions: dict[str, str] = {}
    mending: Mending | None = None
    # Moodle's download has no times, so this comes from the worksheet that went with it.
    worksheet_time: datetime | None = None
    # The longest extension that any worksheet has given.
    worksheet_due: datetime | None = None
    # Version 0.1.0 kept no times either, but its grades.csv says this much.
    days_late: int = 0

    @property
    def time(self) -> datetime | None:
        return self.receipt.time or self.worksheet_time


class Record:
    def __init__(self, folder: GradingFolder) -> None:
        self.folder = folder
        names = [name for name in folder.names_in(ATTEMPTS) if name.endswith(".json")]
        stored = [folder.load(name, Attempt) for name in names]
        self.attempts = {attempt.id: attempt for attempt in stored if attempt}

    def add(
        self, receipt: Receipt, submission: Submission, mending: Mending | None = None
    ) -> Attempt:
        """An attempt is known by what it is, so adding it again, or sooner, changes nothing."""
        code = submission.digest()
        known_by = receipt.model_dump(mode="json", exclude={"name", "aliases", "attention"})
        identity = digest(known_by, code, mending and mending.of)
        # The letter keeps spreadsheets and YAML from reading an id as a number.
        attempt = Attempt(
            id=f"a{identity[:11]}",
            receipt=receipt,
            code=code,
            notes=submission.notes,
            left_out=submission.left_out,
            versions=submission.versions,
            mending=mending,
        )
        if not self.folder.locate(_code_file(code)).exists():
            self.folder.write(_code_file(code), zipped(submission.files))
        known = self.attempts.get(attempt.id)
        # Mending again with the same copy corrects its reason or its deduction.
        if known and known.mending != mending:
            content = attempt.model_dump_json(indent=1) + "\n"
            self.folder.replace(f"{ATTEMPTS}/{attempt.id}.json", content.encode())
        if not known or known.mending != mending:
            self.save(attempt)
        return self.attempts[attempt.id]

    def save(self, attempt: Attempt) -> None:
        self.attempts[attempt.id] = attempt
        self.folder.save(f"{ATTEMPTS}/{attempt.id}.json", attempt)

    def by_student(self) -> dict[str, list[Attempt]]:
        receipts = [attempt.receipt for attempt in self.attempts.values()]
        short = usernames({x.student for x in receipts if x.platform == "blackboard"})
        grouped: dict[str, list[Attempt]] = {}
        for _, attempt in sorted(self.attempts.items()):
            student = attempt.receipt.student
            if attempt.receipt.platform == "blackboard":
                student = short[student]
            grouped.setdefault(student, []).append(attempt)
        return dict(sorted(grouped.items()))

    def submission_of(self, attempt: Attempt) -> Submission:
        assert attempt.code
        name = _code_file(attempt.code)
        try:
            with zipfile.ZipFile(io.BytesIO(self.folder.read(name) or b"")) as archive:
                files = {member.filename: archive.read(member) for member in archive.infolist()}
        except BROKEN:
            raise InputError(
                f"{self.folder.path / name}: missing or damaged; delete it, and add the download "
                f"with {attempt.receipt.student}'s work again"
            ) from None
        return Submission(
            files, list(attempt.notes), list(attempt.left_out), versions=attempt.versions
        )

    def result_of(self, attempt: Attempt) -> Result | None:
        return self.folder.load(f"{RESULTS}/{attempt.id}.json", Result)

    def save_result(self, attempt: Attempt, result: Result) -> None:
        name = f"{RESULTS}/{attempt.id}.json"
        if earlier := self.folder.read(name):
            self.folder.write(f"{RESULTS}/earlier/{attempt.id}-{sha(earlier)[:8]}.json", earlier)
        self.folder.save(name, result)


def _code_file(code: str) -> str:
    return f"record/code/{code[:32]}.zip"
