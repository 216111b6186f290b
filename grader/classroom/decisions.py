"""What the course's staff have settled, and what they say to everyone who made a mistake."""

from collections import defaultdict
from dataclasses import dataclass, field

from grader.classroom.folder import GradingFolder, sha
from grader.classroom.logs import read_log
from grader.classroom.matching import Directory, Student
from grader.judge.results import Result

DECISIONS, COMMENTS = "decisions.csv", "comments.csv"
DECISION_COLUMNS = ("student", "work", "doubt", "action", "detail")
COMMENT_COLUMNS = ("problem", "mistake", "comment")
CHOSE = "chose"


def work_of(student: Student) -> str:
    """Changes when the student hands in something new. The letter keeps it from being a number."""
    own = sorted(attempt.id for attempt in student.attempts if not attempt.mending)
    return f"w{sha(' '.join(own).encode())[:11]}"


@dataclass
class Decisions:
    by_student: dict[str, list[dict[str, str]]] = field(default_factory=lambda: defaultdict(list))
    # By problem and mistake. The last one counts.
    comments: dict[tuple[str, str], str] = field(default_factory=dict)

    @staticmethod
    def read(folder: GradingFolder, directory: Directory) -> "Decisions":
        decisions = Decisions()
        for row in read_log(folder.locate(DECISIONS), DECISION_COLUMNS):
            if student := directory.find(row["student"]):
                decisions.by_student[student.id].append(row)
        for row in read_log(folder.locate(COMMENTS), COMMENT_COLUMNS):
            decisions.comments[row["problem"], row["mistake"]] = row["comment"]
        return decisions

    def open_doubts(self, student: Student, doubts: list[str], chosen: str | None) -> list[str]:
        rows = self.by_student.get(student.id)
        if not rows:
            return doubts
        work = work_of(student)
        choices = [row for row in rows if (row["action"], row["detail"]) == (CHOSE, chosen)]
        if choices and choices[-1]["work"] != work:
            doubts = [*doubts, f"More was handed in after {chosen} was chosen, which still counts."]
        settled = {row["doubt"] for row in rows if row["work"] == work}
        return [doubt for doubt in doubts if doubt not in settled]

    def comments_on(self, result: Result, shows_hidden: bool) -> list[str]:
        said = (
            self.comments.get((problem.id, check.mistake or ""))
            for problem in result.problems
            for check in problem.complaints
            if shows_hidden or not check.hidden
        )
        return list(dict.fromkeys(filter(None, said)))
