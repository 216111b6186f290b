"""Which assignment a grading folder is the record of. It never slides into being another's."""

from collections.abc import Iterable
from pathlib import Path

from grader.classroom.record import Attempt, Record
from grader.classroom.settings import Given, Settings
from grader.errors import InputError
from grader.intake import choosing
from grader.intake.versions import find
from grader.spec.assignment import Assignment
from grader.spec.loading import load_problem

IF_IT_BELONGS = "If it belongs here, name this folder's assignment or problems in the call."


def assignment_of(
    given: Given, earlier: Assignment | None, kept: Settings, record: Record, added: list[Attempt]
) -> Assignment:
    if given.names_problems:
        new = _named(given, earlier, kept)
    elif added:
        new = _from_files(given.downloads[0], earlier, kept, record, added)
    elif earlier:
        new = earlier
    else:
        raise InputError(f"{record.folder.path}: its assignment is lost; give --assignment")
    objection = _objection(earlier, new, has_downloads=bool(added)) if earlier else ""
    graded = (attempt for attempt in record.attempts.values() if record.result_of(attempt))
    # A folder that was started on the wrong problem, which nobody has done, may change.
    if earlier and objection and has_work(record, graded, earlier):
        advice = "" if given.names_problems else f" {IF_IT_BELONGS}"
        raise InputError(f"{record.folder.path} {objection}{advice}")
    return new


def _named(given: Given, earlier: Assignment | None, kept: Settings) -> Assignment:
    if earlier and kept.assignment_file and not given.assignment:
        ids = [problem.id for problem in earlier.problems]
        if set(given.problems) == set(ids):
            return earlier  # with its weights
        if set(given.problems) & set(ids):
            raise InputError(
                f"this folder is graded on {', '.join(ids)}, as {kept.assignment_file} said. To "
                "change that, give --assignment; to keep it, leave out --problem"
            )
    kept.assignment_file = str(given.assignment.resolve()) if given.assignment else ""
    kept.is_guessed = False
    return choosing.required(given.problems, given.assignment)


def _from_files(
    path: Path, earlier: Assignment | None, kept: Settings, record: Record, added: list[Attempt]
) -> Assignment:
    """With no problem named: the one on record, or else those that students have files for."""
    continues = earlier is not None and has_work(record, added, earlier)
    if earlier and continues and not kept.is_guessed:
        return earlier
    found = choosing.attempted_ids(map(record.submission_of, added))
    if earlier and not found:
        _require_some_work(path, earlier, record, added)
        return earlier
    if not found:
        raise choosing.nothing_found(record.submission_of(added[0]), path)
    kept.is_guessed, kept.assignment_file = True, ""
    on_record = {p.id: p for p in earlier.problems} if earlier and continues else {}
    ids = sorted({*found, *on_record})
    return Assignment("", [on_record.get(name) or load_problem(name) for name in ids])


def _require_some_work(
    path: Path, assignment: Assignment, record: Record, added: list[Attempt]
) -> None:
    """One student may hand in the wrong file. If several do, it is the wrong download."""
    with_code = {x.receipt.student for x in added if record.submission_of(x).sources}
    if len(with_code) > 1 and not has_work(record, added, assignment):
        ids = ", ".join(problem.id for problem in assignment.problems)
        raise InputError(
            f"{path}: nobody in it has a file for {ids}. Is it another assignment's? "
            + IF_IT_BELONGS
        )


def has_work(record: Record, attempts: Iterable[Attempt], assignment: Assignment) -> bool:
    for attempt in attempts:
        if attempt.code:
            submission = record.submission_of(attempt)
            found = [find(submission, p, assignment.modules) for p in assignment.problems]
            if any(x.versions or x.not_started for x in found):
                return True
        elif (result := record.result_of(attempt)) and any(p.file for p in result.problems):
            return True
    return False


def _objection(earlier: Assignment, new: Assignment, has_downloads: bool) -> str:
    before, after = ({problem.id for problem in x.problems} for x in (earlier, new))
    # A spec may be renamed, and still be about the same file.
    shares_work = before & after or earlier.modules.keys() & new.modules.keys()
    is_retitled = earlier.title and new.title and earlier.title != new.title
    if shares_work and not (is_retitled and has_downloads):
        return ""
    one, other = (x.title or ", ".join(p.id for p in x.problems) for x in (earlier, new))
    advice = " To change only the title, name no download." if shares_work else ""
    return f"is the record of {one}, and this is {other}. Give each a folder of its own.{advice}"
