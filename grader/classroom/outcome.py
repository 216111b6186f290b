"""From stored results, the policy and the roster to the rows of the gradebook."""

from grader.classroom import policy
from grader.classroom.folder import GradingFolder
from grader.classroom.grades import Row, row_of
from grader.classroom.roster import Matching
from grader.classroom.run import Summary
from grader.intake.downloads import Student


def class_rows(
    students: list[Student],
    folder: GradingFolder,
    max_score: float,
    summary: Summary,
    rules: policy.Policy,
    matching: Matching,
) -> list[Row]:
    rows = []
    for student in students:
        fault = summary.faults.get(student.id)
        result = None if fault else folder.read_result(student.id)
        row = row_of(
            student, result, max_score, f"a fault of the grader's ({fault})" if fault else ""
        )
        if result and student.id in summary.waiting:
            row.attention.append("This result is out of date: grade again without --student.")
        if person := matching.person_of.get(student.id):
            row.name = person.name or row.name
        row.attention += filter(None, [matching.doubts.get(student.id)])
        policy.apply(rules, row, student)
        rows.append(row)
    for person in matching.absent:
        row = Row(person.label, person.name, max_score, attention=["No submission."])
        policy.apply(rules, row, None)
        rows.append(row)
    return rows
