"""The review's pages and forms."""

import json
from collections import Counter
from collections.abc import Callable
from typing import Any

from flask import Blueprint, Response, abort, redirect, request, send_from_directory, url_for

from grader.classroom import gradebook, handback
from grader.classroom.grades import scored_attempts
from grader.classroom.marks import Mark
from grader.errors import InputError
from grader.intake.submission import Submission
from grader.report import web
from grader.review import actions, documents, findings, resolutions
from grader.review.desk import Desk, Standing
from grader.review.publishing import Publisher, run_apart
from grader.spec.assignment import Entry, ManualItem

PAGE_ROWS, MOST_REUSED = 40, 9
# The fields that people type into.
TYPED = ("points", "comment", "value", "reason")
UPLOADS = ("grades.csv", *gradebook.FILE_NAMES.values(), *handback.FILE_NAMES)


def routes(desk: Desk, publisher: Publisher) -> Blueprint:
    blueprint, pages = Blueprint("review", __name__), Pages(desk, publisher)
    views: dict[str, Callable[..., Any]] = {
        "/": pages.queue,
        "/student/<key>": pages.student,
        "/mark/<item_id>": pages.mark,
        "/mark/<item_id>/<key>": pages.mark,
        "/file/<key>/<attempt>/<int:number>": pages.file,
        "/mistakes": pages.mistakes,
        "/checks": pages.checks,
        "/similar": pages.similar,
        "/similar/<int:number>": pages.similar,
        "/uploads": pages.uploads,
        "/uploads/<name>": pages.uploads,
        "/report/<path:name>": pages.report,
    }
    for rule, view in views.items():
        blueprint.add_url_rule(rule, view.__name__, view, methods=["GET", "POST"])
    blueprint.register_error_handler(InputError, pages.trouble)
    return blueprint


class Pages:
    def __init__(self, desk: Desk, publisher: Publisher) -> None:
        self.desk, self.publisher, self.templates = desk, publisher, web.environment()
        self.templates.globals |= {"link": _link, "seen": actions.seen}

    def _page(
        self, template: str, standing: Standing, error: InputError | None, **facts: Any
    ) -> Any:
        text = self.templates.get_template(f"review/{template}.html").render(
            standing=standing, course=standing.course, error=error, here=template, **facts
        )
        return text, 409 if isinstance(error, actions.Stale) else 400 if error else 200

    def _attempted(self, action: Callable[[Standing], None]) -> InputError | None:
        """Why it was refused, if it was."""
        try:
            with self.desk.acting() as standing:
                action(standing)
        except InputError as error:
            return error
        self.publisher.soon()
        return None

    def trouble(self, error: InputError) -> Any:
        typed = [request.form[name] for name in TYPED if request.form.get(name)]
        page = self.templates.get_template("review/trouble.html")
        return page.render(error=error, typed=typed), 409

    def queue(self) -> Any:
        standing, start = self.desk.standing(), max(0, request.args.get("start", 0, int))
        keys = standing.doubted[start : start + PAGE_ROWS]
        return self._page("queue", standing, None, keys=keys, start=start, step=PAGE_ROWS)

    def student(self, key: str) -> Any:
        error = None
        if request.method == "POST":
            with self.publisher.turn:
                error = self._attempted(
                    lambda now: actions.settle(self.desk, now, _in(now, key), request.form)
                )
            if not error:
                if request.form.get("problem"):
                    self.publisher.now()  # the copy with that version has to be graded
                return redirect(_link("queue"), 303)
        standing = self.desk.standing()
        course, row = standing.course, standing.rows[_in(standing, key)]
        return self._page(
            "student",
            standing,
            error,
            key=key,
            row=row,
            state=actions.doubts_seen(course, row),
            attempts=scored_attempts(course, row.student),
            absent=standing.absent[:PAGE_ROWS],
            rivals=resolutions.rival_files(course, row),
            submissions=resolutions.submissions_of(course, row.student),
            typed=request.form,
            work=_work(standing, key, code_first=True),
        )

    def mark(self, item_id: str, key: str = "") -> Any:
        standing, error, unnamed = self.desk.standing(), None, bool(request.args.get("unnamed"))
        item = next((x for x in standing.course.assignment.manual if x.id == item_id), None)
        keys = standing.to_mark_unnamed if unnamed else standing.to_mark
        if item is None or not keys or (key and key not in keys):
            abort(404)
        key = key or next((x for x in keys if item.id in standing.rows[x].unmarked), keys[0])
        place = keys.index(key)
        links = [
            _link("mark", item_id=item_id, key=keys[x % len(keys)], unnamed=unnamed or None)
            for x in (place - 1, place, place + 1)
        ]
        if request.method == "POST":
            error = self._attempted(
                lambda now: actions.save_mark(self.desk, now, _in(now, key), item, request.form)
            )
            if not error:
                return redirect(links[2], 303)
            standing = self.desk.standing()
        row = standing.rows[key]
        return self._page(
            "mark",
            standing,
            error,
            key=key,
            row=row,
            item=item,
            mark=row.marks.get(item.id, Mark()),
            state=actions.mark_seen(row, item),
            typed=request.form,
            place=place,
            links=links,
            unnamed=unnamed,
            work=_work(standing, key, code_first=False),
            **_progress(standing, item),
        )

    def file(self, key: str, attempt: str, number: int) -> Response:
        files = sorted(_submission(self.desk.standing(), key, attempt).files.items())
        if number >= len(files):
            abort(404)
        name, content = files[number]
        kind = documents.media_type(content)
        response = Response(content, mimetype=kind or "application/octet-stream")
        if kind != "application/pdf":  # which browsers show in a sandbox of their own
            response.headers["Content-Security-Policy"] = "sandbox; default-src 'none'"
        if kind is None:
            ending = "".join(filter(str.isalnum, name.rpartition(".")[2])).encode("ascii", "ignore")
            response.headers.set(
                "Content-Disposition", "attachment", filename=f"file.{ending.decode()}"
            )
        return response

    def mistakes(self) -> Any:
        error = None
        if request.method == "POST":
            error = self._attempted(lambda now: actions.save_comment(self.desk, now, request.form))
            if not error:
                return redirect(_link("mistakes"), 303)
        standing = self.desk.standing()
        common = sorted(standing.mistakes.items(), key=lambda pair: -len(pair[1].students))
        return self._page("mistakes", standing, error, mistakes=common)

    def checks(self) -> Any:
        standing, moves = self.desk.standing(), None
        problem, check, how = (request.form.get(name, "") for name in ("problem", "check", "how"))
        known = {(p.id, c.id) for p in standing.course.assignment.problems for c in p.checks}
        if (problem, check) in known and how in ("drop", "free"):
            entry = Entry.model_validate({"problem": problem, how: [check]}).model_dump_json()
            options = ["--portable"] if self.publisher.portable else []
            said = run_apart("grader.review.preview", str(self.publisher.path), entry, *options)
            moves = sorted(json.loads(said), key=lambda move: -move["percent"])
        return self._page("checks", standing, None, moves=moves, asked=(problem, check, how))

    def similar(self, number: int | None = None) -> Any:
        standing = self.desk.standing()
        found = standing.course.folder.load(findings.FILE_NAME, findings.Findings)
        if number is not None and not (found and number < len(found.pairs)):
            abort(404)
        return self._page("similar", standing, None, found=found, number=number, say=findings)

    def uploads(self, name: str = "") -> Any:
        self.publisher.now()
        names = [x for x in UPLOADS if (self.desk.path / x).exists()]
        if name in names:
            return send_from_directory(self.publisher.path, name, as_attachment=True)
        standing = self.desk.standing()
        waiting = [x for x in standing.to_mark if standing.rows[x].score is None]
        return self._page("uploads", standing, None, names=names, waiting=len(waiting))

    def report(self, name: str) -> Response:
        self.publisher.now()
        return send_from_directory(self.publisher.path / "report", name)


def _link(page: str, **parts: Any) -> str:
    return url_for(f"review.{page}", **parts)


def _in(standing: Standing, key: str) -> str:
    if key not in standing.rows:
        raise actions.Stale("This work is now under another student's name.")
    return key


def _work(standing: Standing, key: str, code_first: bool) -> dict[str, Any]:
    """The attempt that is asked for, or the one that counts, and the way to the others."""
    row = standing.rows[key]
    ids = [attempt.id for attempt in row.student.attempts]
    shown = next((x for x in [request.args.get("attempt"), row.attempt, *ids] if x in ids), "")
    submission = _submission(standing, key, shown or "")
    return {
        "key": key,
        "attempt": shown,
        "counted": row.attempt,
        "documents": documents.documents_of(submission, code_first),
        "left_out": [*submission.left_out, *submission.notes],
        "others": {x: list(_submission(standing, key, x).files) for x in ids if x != shown},
    }


def _submission(standing: Standing, key: str, attempt_id: str) -> Submission:
    own = standing.rows[_in(standing, key)].student.attempts
    attempt = next((x for x in own if x.id == attempt_id and x.code), None)
    return standing.course.record.submission_of(attempt) if attempt else Submission()


def _progress(standing: Standing, item: ManualItem) -> dict[str, Any]:
    marks = [x[item.id] for x in standing.course.marks.values() if item.id in x]
    lines = Counter(x for mark in marks for text in mark.comments for x in text.split("\n") if x)
    return {
        "marked": sum(mark.points is not None for mark in marks),
        "reusable": [line for line, _ in lines.most_common(MOST_REUSED)],
    }
