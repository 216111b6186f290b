"""Ranks pairs of students by the code that they share, and that few others have."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import numpy

from grader.classroom.course import Course, read_course, some
from grader.classroom.folder import open_folder
from grader.classroom.grades import row_of
from grader.classroom.settings import Given
from grader.classroom.sheets import as_csv, as_text
from grader.intake.submission import Submission
from grader.judge.reachable import in_use_by, statements_of
from grader.report.feedback import defuse, wrapped
from grader.review.findings import FILE_NAME, SHORT, SMALL_CLASS, Findings, Pair, Side
from grader.review.fingerprints import Place, runs_in
from grader.spec.problem import Problem
from grader.spec.starters import starter_of
from grader.storage import printable

SHEET = "similar.csv"
# Code is common once more than this share of the solutions has it, and more than so many.
COMMON_SHARE, LARGEST_GROUP = 0.2, 4
# With fewer fingerprints of its own, a solution can match another by chance.
FEWEST = 15
# Below this, solutions written apart, such as three formulas, still match in large part.
FEW = 50
MOST_FOR_ONE, MOST_SHOWN, MOST_PRINTED = 5, 200, 10


@dataclass
class Solution:
    student: str
    name: str
    attempt: str
    is_earlier: bool
    texts: dict[str, str]
    mistakes: set[str]
    fingerprints: dict[int, set[Place]]


def compare(out: Path, earlier: tuple[Path, ...]) -> str:
    """Writes the sheet and the evidence. Returns what to tell the instructor."""
    with open_folder(out) as folder:
        course = read_course(folder, Given())
        problems = course.assignment.problems
        solutions = _solutions(course, problems, "")
        lines = []
        for path in earlier:
            with open_folder(path, is_dry_run=True) as old:
                found = _solutions(read_course(old, Given()), problems, _label(path, out, earlier))
            lines += [] if found else [f"{path} has no work on these problems."]
            for problem_id, more in found.items():
                solutions[problem_id] += more
        findings, ranked = Findings(), []
        findings.is_small_class = max(map(len, solutions.values()), default=0) <= LARGEST_GROUP
        for problem in problems:
            own = solutions[problem.id]
            _keep_rare(own, problem)
            short = [x.student for x in own if len(x.fingerprints) < FEWEST and not x.is_earlier]
            findings.too_short[problem.id] = short
            ranked += [(share, problem.id, a, b) for share, a, b in _pairs(own)]
        ranked.sort(key=lambda pair: (-pair[0], pair[1], pair[2].student, pair[3].student))
        findings.pairs = [_evidence(*pair, solutions[pair[1]]) for pair in ranked[:MOST_SHOWN]]
        rows = [
            [as_text(a.student), as_text(b.student), x, f"{share:.3f}"] for share, x, a, b in ranked
        ]
        folder.commit()
        folder.publish(SHEET, as_csv([["student", "other", "problem", "share"], *rows]))
        folder.save(FILE_NAME, findings)
        lines += [f"The earlier {name} is kept as {place}." for name, place in folder.kept.items()]
    said = [wrapped(printable(line), "", "    ") for line in [*lines, *_in_words(findings)]]
    return defuse("\n".join([*said, f"wrote {out / folder.in_use.get(SHEET, SHEET)}"]))


def _label(path: Path, out: Path, earlier: tuple[Path, ...]) -> str:
    """As much of the end of an earlier folder's path as tells it from the others."""
    parts = path.resolve().parts
    others = {x.resolve().parts for x in (out, *earlier)} - {parts}
    length = 1
    while any(other[-length:] == parts[-length:] for other in others):
        length += 1
    return "/".join(parts[-length:]) + "/"


def _solutions(course: Course, problems: list[Problem], term: str) -> dict[str, list[Solution]]:
    """Of each student's attempt that counts, by problem."""
    found: dict[str, list[Solution]] = defaultdict(list)
    for student in course.students:
        row, result = row_of(course, student)
        attempt = course.record.attempts.get(row.attempt)
        if not (result and attempt and attempt.code):
            continue
        submission = course.record.submission_of(attempt)
        for problem in problems:
            graded = next((x for x in result.problems if x.id == problem.id and x.is_started), None)
            if graded and (texts := _texts(submission, graded.file, problem)):
                fingerprints = _fingerprints(texts, problem.student_names)
                mistakes = {check.mistake for check in graded.checks if check.mistake}
                about = term + student.id, student.name, attempt.id, bool(term)
                found[problem.id].append(Solution(*about, texts, mistakes, fingerprints))
    return found


def _texts(submission: Submission, file: str, problem: Problem) -> dict[str, str]:
    """The graded file, and those of the student's own that it imports."""
    main = next((x for x in submission.sources if printable(x.path) == file), None)
    if main is None:
        return {}
    imported = set(re.findall(r"\w+", " ".join(re.findall(r".*\bimport\b.*", main.text))))
    others = [
        x
        for x in submission.sources
        if x.stem in imported and PurePosixPath(x.path).name not in problem.helpers
    ]
    return {name: text for source in [main, *others] for name, text in source.chunks}


def _fingerprints(texts: dict[str, str], names: list[str]) -> dict[int, set[Place]]:
    statements = [(file, x) for file, text in texts.items() for x in statements_of(file, text)]
    with suppress(RecursionError):
        # Under other names nothing is in use, and then all of it is compared.
        in_use = runs_in(list(in_use_by(statements, names)), winnowed=True)
        return in_use or runs_in(statements, winnowed=True)
    return {}


def _keep_rare(solutions: list[Solution], problem: Problem) -> None:
    given = [starter_of(problem), *problem.helpers.values()]
    supplied = runs_in([("", x) for text in given for x in statements_of("", text)], winnowed=False)
    distinct = {solution.attempt: solution for solution in solutions}.values()  # a team is one
    holders = Counter(x for solution in distinct for x in solution.fingerprints)
    most = max(LARGEST_GROUP, COMMON_SHARE * len(distinct))
    for solution in solutions:
        solution.fingerprints = {
            x: places
            for x, places in solution.fingerprints.items()
            if x not in supplied and holders[x] <= most
        }


def _pairs(solutions: list[Solution]) -> Iterator[tuple[float, Solution, Solution]]:
    """For each of this term's students, those most alike. The share is of the shorter solution."""
    solutions = [x for x in solutions if len(x.fingerprints) >= FEWEST]
    listed = defaultdict(list)
    for number, solution in enumerate(solutions):
        for fingerprint in solution.fingerprints:
            listed[fingerprint].append(number)
    holders = {fingerprint: numpy.array(numbers) for fingerprint, numbers in listed.items()}
    sizes = numpy.array([len(x.fingerprints) for x in solutions])
    attempts = numpy.unique([x.attempt for x in solutions], return_inverse=True)[1]
    done = set()
    for number, solution in enumerate(solutions):
        if solution.is_earlier:
            continue
        everyone = numpy.concatenate([holders[x] for x in solution.fingerprints])
        shares = numpy.bincount(everyone, minlength=len(sizes)) / sizes.clip(max=sizes[number])
        shares[attempts == attempts[number]] = 0
        for other in numpy.argsort(-shares, kind="stable")[:MOST_FOR_ONE].tolist():
            if shares[other] and (other, number) not in done:
                done.add((number, other))
                yield float(shares[other]), solution, solutions[other]


def _evidence(
    share: float, problem: str, a: Solution, b: Solution, everyone: list[Solution]
) -> Pair:
    shared = a.fingerprints.keys() & b.fingerprints.keys()

    def side(solution: Solution) -> Side:
        places = {place for x in shared for place in solution.fingerprints[x]}
        lines = {name: sorted(x for file, x in places if file == name) for name in solution.texts}
        code = {name: text for name, text in solution.texts.items() if lines[name]}
        return Side(student=solution.student, name=solution.name, code=code, lines=lines)

    counts = {
        x: sum(x in other.mistakes for other in everyone) for x in sorted(a.mistakes & b.mistakes)
    }
    most = max(2, COMMON_SHARE / 2 * len(everyone))
    rare = {mistake: count for mistake, count in counts.items() if count <= most}
    is_short = min(len(a.fingerprints), len(b.fingerprints)) < FEW
    sides = [side(a), side(b)]
    return Pair(problem=problem, share=share, sides=sides, rare_mistakes=rare, is_short=is_short)


def _in_words(findings: Findings) -> list[str]:
    lines = [
        f"{pair.share:4.0%}  {pair.sides[0].student} and {pair.sides[1].student}, in {pair.problem}"
        + (f" ({SHORT})" if pair.is_short else "")
        for pair in findings.pairs[:MOST_PRINTED]
    ] or ["No two solutions share anything rare."]
    for problem, students in findings.too_short.items():
        if students:
            lines.append(f"In {problem}, too short or too common to tell: {some(students)}.")
    if findings.is_small_class:
        lines.append(SMALL_CLASS)
    return [*lines, "This is evidence for a person. `hashgrade review` shows each pair."]
