"""What the course's staff have settled, and what they say to everyone who made a mistake."""

from collections import defaultdict
from dataclasses import dataclass, field

from grader.classroom.folder import GradingFolder, sha
from grader.classroom.logs import read_log
from grader.classroom.matching import Directory, Student
from grader.classroom.policy import Terms
from grader.judge.results import Result

DECISIONS, COMMENTS = "decisions.csv", "comments.csv"
DECISION_COLUMNS = ("student", "work", "doubt", "action", "detail")
COMMENT_COLUMNS = ("problem", "mistake", "comment")
SEEN, CHOSE, MATCHED, EXTENDED, ADJUSTED = "seen", "chose", "matched", "extended", "adjusted"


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

    def open_doubts(self, student: Student, doubts: list[str], terms: Terms) -> list[str]:
        rows = self.by_student.get(student.id)
        if not rows:
            return doubts
        work, chosen = work_of(student), terms.attempt
        choices = [row for row in rows if (row["action"], row["detail"]) == (CHOSE, chosen)]
        if choices and choices[-1]["work"] != work:
            doubts = [*doubts, f"More was handed in after {chosen} was chosen, which still counts."]
        settled = {row["doubt"] for row in rows if row["work"] == work and _stands(row, terms)}
        return [doubt for doubt in doubts if doubt not in settled]

    def comments_on(self, result: Result, shows_hidden: bool) -> list[str]:
        said = (
            self.comments.get((problem.id, check.mistake or ""))
            for problem in result.problems
            for check in problem.complaints
            if shows_hidden or not check.hidden
        )
        return list(dict.fromkeys(filter(None, said)))


def _stands(decision: dict[str, str], terms: Terms) -> bool:
    """A decision that has been taken out of the policy settles nothing."""
    in_force = {
        SEEN: True,
        CHOSE: bool(terms.attempt),
        EXTENDED: bool(terms.extension),
        ADJUSTED: bool(terms.adjustments),
        # A match changes whose work it is, so the same work under the same name has undone it.
        MATCHED: False,
    }
    return in_force.get(decision["action"], True)
